import type { Import, ImportChoices, ImportFormat } from '@markethall/shared';
import {
  bigserial,
  index,
  integer,
  json,
  jsonb,
  pgTable,
  primaryKey,
  text,
} from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';
import { sellers } from '../../people';
import type { DecimalMark } from './numbers';
import type { Cells, Note } from './row';

export const imports = pgTable(
  'imports',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    filename: text().notNull(),
    status: text().$type<Import['status']>().notNull(),
    choices: jsonb().$type<ImportChoices>().notNull(),
    /** These three are set once the whole file has been read into `importRows`. */
    format: text().$type<ImportFormat>(),
    decimalMark: text().$type<DecimalMark>(),
    totalRows: integer(),
    /** Every group that starts at or before this row has been processed. */
    lastRow: integer().notNull().default(0),
    doneRows: integer().notNull().default(0),
    skippedRows: integer().notNull().default(0),
    created: integer().notNull().default(0),
    updated: integer().notNull().default(0),
    unchanged: integer().notNull().default(0),
    totalPictures: integer().notNull().default(0),
    fetchedPictures: integer().notNull().default(0),
    failedPictures: integer().notNull().default(0),
    /** Consecutive attempts that failed with an internal error. */
    failures: integer().notNull().default(0),
    createdAt: time().notNull(),
    startedAt: time(),
  },
  (table) => [index().on(table.sellerId, table.id)],
);

/**
 * Rows waiting to be saved. Staging them bounds memory use, groups a product's rows from anywhere
 * in the file, and lets an import resume after a restart. The identifiers are hashes of those in
 * `RowIdentity`.
 */
export const importRows = pgTable(
  'import_rows',
  {
    importId: text().notNull(),
    number: integer().notNull(),
    groupKey: text().notNull(),
    alias: text(),
    key: text(),
    code: text(),
    title: text(),
    /** A hash of the cells, to tell apart rows with the same key. */
    fingerprint: text(),
    /** The existing product that this row matched. */
    productId: text(),
    cells: json().$type<Cells>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.importId, table.number] }), index().on(table.groupKey)],
);

/** The identifiers that each product had in its file, for matching it in later imports. */
export const importedProducts = pgTable(
  'imported_products',
  {
    productId: text().primaryKey(),
    sellerId: text().notNull(),
    key: text().notNull(),
    code: text(),
    title: text(),
    fingerprint: text().notNull(),
    stocks: jsonb().$type<Stocks>().notNull(),
  },
  (table) => [index().on(table.sellerId)],
);

export const importNotes = pgTable(
  'import_notes',
  {
    id: bigserial({ mode: 'number' }).notNull(),
    importId: text().notNull(),
    kind: text().$type<Note['kind']>().notNull(),
    row: integer().notNull(),
    message: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.importId, table.kind, table.row, table.id] })],
);

/** Pictures waiting to be fetched. */
export const importPictures = pgTable(
  'import_pictures',
  {
    importId: text().notNull(),
    /** Its position in the product. Every cover is fetched before any second picture. */
    position: integer().notNull(),
    productId: text().notNull(),
    row: integer().notNull(),
    url: text().notNull(),
    alt: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.importId, table.position, table.productId] })],
);

export type ImportRun = typeof imports.$inferSelect;
export type StagedRow = typeof importRows.$inferSelect;

/** Each variant's stock as the file gave it. */
export type Stocks = [variantId: string, stock: number][];
