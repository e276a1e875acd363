import { z } from 'zod';
import { IMPORT_ENCODINGS, IMPORT_FIELDS, MAX_IMPORT_BYTES } from '../constants';
import { Amount, Download, Id, pageOf, PageQuery, text, Time } from './fields';
import { phrase } from './phrases';
import type { RouteTable } from './route';

export const ImportFormat = z.enum(['shopify', 'woocommerce', 'etsy', 'markethall', 'plain']);
export type ImportFormat = z.infer<typeof ImportFormat>;

export const ImportField = z.enum(IMPORT_FIELDS);
export type ImportField = z.infer<typeof ImportField>;

/** The header of each field's column. Null leaves a field out that would have been recognised. */
export const ImportColumns = z.partialRecord(ImportField, text(300).nullable());
export type ImportColumns = z.infer<typeof ImportColumns>;

/** What the seller says about a file. Whatever is left out is read from the file itself. */
export const ImportChoices = z.strictObject({
  columns: ImportColumns.optional(),
  decimalMark: z.enum(['point', 'comma']).optional(),
  encoding: z.enum(IMPORT_ENCODINGS).optional(),
});
export type ImportChoices = z.infer<typeof ImportChoices>;

const JsonText = text(10_000).transform((json, context): unknown => {
  try {
    return JSON.parse(json);
  } catch {
    const message = phrase('json', { example: '{"title":"Article"}' }).error();
    context.addIssue({ code: 'custom', message });
    return z.NEVER;
  }
});

export const NewImport = ImportChoices.extend({
  columns: JsonText.pipe(ImportColumns).optional(),
  /** Keeps the import `waiting`, to be previewed and then started. */
  hold: z.stringbool().optional(),
});
export type NewImport = z.infer<typeof NewImport>;

/**
 * A choice that would settle a problem. `sameNameColumns`: two columns share a header, and sending
 * the preview's `columns` back confirms which to use. The others are those of `ImportChoices`.
 */
export const ImportQuestion = z.enum(['sameNameColumns', 'decimalMark', 'encoding']);
export type ImportQuestion = z.infer<typeof ImportQuestion>;

export const ImportNote = z.object({
  /** As a spreadsheet numbers it. 0 is the file as a whole. */
  row: z.int(),
  message: z.string(),
  /** What the message asks the seller to choose. Go by this, as its words vary with the language. */
  asksFor: ImportQuestion.optional(),
});
export type ImportNote = z.infer<typeof ImportNote>;

export const ImportSummary = z.object({
  id: Id,
  /** If it has `failed`, `problems` says why, and it can be started again. */
  status: z.enum(['waiting', 'running', 'done', 'failed']),
  filename: z.string(),
  /** Null until the file has been read. */
  format: ImportFormat.nullable(),
  /** `total` is null while the file is still being read. */
  rows: z.object({ total: z.int().nullable(), done: z.int(), skipped: z.int() }),
  products: z.object({ created: z.int(), updated: z.int(), unchanged: z.int() }),
  /** These are fetched in the background, also after the import is `done`. */
  pictures: z.object({ total: z.int(), fetched: z.int(), failed: z.int() }),
  createdAt: Time,
});
export type ImportSummary = z.infer<typeof ImportSummary>;

/** Each list holds its first 1,000; the report has them all. */
export const Import = ImportSummary.extend({
  choices: ImportChoices,
  /** Rows that were left out. */
  problems: z.array(ImportNote),
  /** Rows that came in, but not whole: without a picture, say. */
  warnings: z.array(ImportNote),
});
export type Import = z.infer<typeof Import>;

export const PreviewProduct = z.object({
  row: z.int(),
  title: z.string(),
  category: z.string().nullable(),
  isDraft: z.boolean(),
  variantCount: z.int(),
  pictureCount: z.int(),
  lowestPrice: Amount,
  highestPrice: Amount,
  sku: z.string().nullable(),
  /** Of all variants; null if one is unlimited. */
  stock: z.int().nullable(),
});
export type PreviewProduct = z.infer<typeof PreviewProduct>;

/** What the first rows of a file would become. */
export const ImportPreview = z.object({
  /** Why the import cannot start with these choices. */
  obstacle: z.string().nullable(),
  /** What the obstacle asks the seller to choose, if a choice would remove it. */
  obstacleAsksFor: ImportQuestion.optional(),
  /** Null if the file cannot be read at all. */
  format: ImportFormat.nullable(),
  /** Null for a workbook. */
  encoding: z.enum(IMPORT_ENCODINGS).nullable(),
  /** Each column, with a few of its values. */
  headers: z.array(z.object({ name: z.string(), samples: z.array(z.string()) })),
  /** The columns in use, whether recognised or chosen. */
  columns: ImportColumns,
  products: z.array(PreviewProduct),
  problems: z.array(ImportNote),
  warnings: z.array(ImportNote),
});
export type ImportPreview = z.infer<typeof ImportPreview>;

export const importsApi = {
  'POST /sellers/:sellerId/imports': {
    summary: 'Import a Shopify, WooCommerce or Etsy export, or any CSV, TSV or XLSX',
    access: 'shop-member',
    upload: { maxBytes: MAX_IMPORT_BYTES, toDisk: true },
    body: NewImport,
    status: 201,
    response: Import,
  },
  'GET /sellers/:sellerId/imports': {
    summary: "The shop's imports of the last 30 days, newest first",
    access: 'shop-member',
    query: PageQuery,
    response: pageOf(ImportSummary),
  },
  'GET /sellers/:sellerId/imports/:importId': {
    summary: 'An import, with its progress and its problems',
    access: 'shop-member',
    response: Import,
  },
  'POST /sellers/:sellerId/imports/:importId/preview': {
    summary: 'See what a waiting or failed import would do; this changes nothing',
    access: 'shop-member',
    audit: false,
    body: ImportChoices,
    response: ImportPreview,
  },
  'POST /sellers/:sellerId/imports/:importId/start': {
    summary: 'Start a waiting import, or a failed one again',
    access: 'shop-member',
    body: ImportChoices,
    response: Import,
  },
  'GET /sellers/:sellerId/imports/:importId/report.csv': {
    summary: 'Every problem and warning of an import',
    access: 'shop-member',
    response: Download,
  },
  'GET /sellers/:sellerId/products.csv': {
    summary: "The shop's active and draft products, as a file that imports again",
    access: 'shop-member',
    response: Download,
  },
} satisfies RouteTable;
