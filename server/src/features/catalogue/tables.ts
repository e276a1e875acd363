import type { Interval, ProductKind, ProductStatus } from '@markethall/shared';
import { isNotNull, sql } from 'drizzle-orm';
import {
  boolean,
  check,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  uniqueIndex,
} from 'drizzle-orm/pg-core';
import { money, time } from '../../infra/db/columns';
import type { StoredPicture } from '../../infra/storage/pictures';
import { sellers } from '../sellers/tables';

/** What a search looks through. Queries must use this very expression to meet its index. */
export const SEARCH_DOCUMENT = sql.raw(
  `(setweight(to_tsvector('english', "products"."title"), 'A') || to_tsvector('english', "products"."description"))`,
);

export const categories = pgTable(
  'categories',
  {
    id: text().primaryKey(),
    slug: text().notNull().unique(),
    name: text().notNull(),
  },
  (table) => [uniqueIndex('categories_name').on(sql`lower(${table.name})`)],
);

export const products = pgTable(
  'products',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    categoryId: text().references(() => categories.id),
    slug: text().notNull().unique(),
    title: text().notNull(),
    description: text().notNull().default(''),
    kind: text().$type<ProductKind>().notNull().default('physical'),
    status: text().$type<ProductStatus>().notNull().default('active'),
    pictures: jsonb().$type<StoredPicture[]>().notNull().default([]),
    /** Of its cheapest variant, kept here to sort by. */
    lowestPrice: money().notNull().default(0),
    createdAt: time().notNull(),
  },
  (table) => [
    index().on(table.sellerId, table.id),
    index().on(table.categoryId, table.id),
    index().on(table.lowestPrice, table.id),
    index('products_search').using('gin', SEARCH_DOCUMENT),
  ],
);

export const variants = pgTable(
  'variants',
  {
    id: text().primaryKey(),
    productId: text()
      .notNull()
      .references(() => products.id),
    position: integer().notNull(),
    title: text(),
    sku: text(),
    barcode: text(),
    /** The barcode at its full length, at which a UPC and its EAN are the same. */
    gtin: text().generatedAlwaysAs(sql`lpad(barcode, 14, '0')`),
    price: money().notNull(),
    /** What can be bought now, so without what is reserved. Null is unlimited. */
    stock: integer(),
    interval: text().$type<Interval>(),
    trialDays: integer(),
    /** Orders refer to a variant for good, so it is never deleted. */
    isRemoved: boolean().notNull().default(false),
    /** Null from a change of price or interval until Stripe has the new Price. */
    stripePriceId: text(),
  },
  (table) => [
    index().on(table.productId),
    index().on(table.gtin, table.price, table.id).where(isNotNull(table.gtin)),
    check('never_oversold', sql`${table.stock} >= 0`),
    check('price_not_negative', sql`${table.price} >= 0`),
  ],
);

export type ProductRow = typeof products.$inferSelect;
export type VariantRow = typeof variants.$inferSelect;
