import type { OwnProductsQuery, Page, Product, Variant } from '@markethall/shared';
import { and, desc, eq, exists, lte, ne, not, or, sql, type SQL } from 'drizzle-orm';
import { groupBy } from '../../infra/collections';
import { isAnyOf } from '../../infra/db/bulk';
import type { Queryable } from '../../infra/db/database';
import { contains } from '../../infra/db/matching';
import { olderThanCursor, toPage } from '../../infra/db/paging';
import type { Deps } from '../../infra/deps';
import { notFound } from '../../infra/errors';
import { toImage } from '../../infra/storage/pictures';
import { toRating } from '../sellers/columns';
import { isOpen, shopName } from '../sellers/queries';
import { sellers } from '../sellers/tables';
import { categoryTrail } from './categories';
import { toHtml } from '../../infra/formatted-text';
import {
  categories,
  productColumns,
  products,
  productSlugs,
  variants,
  type ProductRow,
  type VariantRow,
} from './tables';

/** A product is always looked for within the shop of whoever asks. */
export interface ProductKey {
  sellerId: string;
  productId: string;
}

export const isPublished = and(eq(products.status, 'active'), eq(products.approval, 'approved'));

/** For a query that joins `products` and `sellers`. */
export const isOnSale = and(isPublished, isOpen);

/** For a query that joins `products` and `variants`. */
export const isRunningOut = lte(variants.stock, products.lowStockAt);

/** Whether a product has this id, or has or once had this slug. */
export function isKnownAs(idOrSlug: string): SQL {
  return sql`${products.id} = coalesce(
    (select product_id from ${productSlugs} known where known.slug = ${idOrSlug}), ${idOrSlug})`;
}

export function findOwnProducts(deps: Deps, sellerId: string, ids: string[]): Promise<Product[]> {
  return selectProducts(
    deps,
    and(eq(products.sellerId, sellerId), isAnyOf(products.id, ids)),
    ids.length,
  );
}

export async function getOwnProduct(deps: Deps, key: ProductKey): Promise<Product> {
  const [product] = await selectProducts(deps, matches(key), 1);
  if (!product) throw notFound('product');
  return product;
}

export async function getProductOnSale(
  deps: Deps,
  idOrSlug: string,
  where?: SQL,
): Promise<Product> {
  const [product] = await selectProducts(deps, and(isKnownAs(idOrSlug), isOnSale, where), 1);
  if (!product) throw notFound('product');
  return product;
}

export async function listOwnProducts(
  deps: Deps,
  sellerId: string,
  query: OwnProductsQuery,
): Promise<Page<Product>> {
  const { q, status, stock, approval, limit } = query;
  const where = and(
    eq(products.sellerId, sellerId),
    status ? eq(products.status, status) : ne(products.status, 'archived'),
    q ? or(contains(products.title, q), hasVariant(deps.db, contains(variants.sku, q))) : undefined,
    approval && eq(products.approval, approval),
    stock && hasVariant(deps.db, isRunningOut),
    olderThanCursor(products.id, query),
  );
  return toPage(await selectProducts(deps, where, limit + 1), query, ({ id }) => id);
}

export function hasVariant(db: Queryable, condition: SQL): SQL {
  const isOwn = and(eq(variants.productId, products.id), not(variants.isRemoved));
  return exists(db.select({ id: variants.id }).from(variants).where(and(isOwn, condition)));
}

export async function findVariantsByProduct(
  db: Queryable,
  productIds: string[],
): Promise<Map<string, VariantRow[]>> {
  const rows = await db
    .select()
    .from(variants)
    .where(and(isAnyOf(variants.productId, productIds), not(variants.isRemoved)))
    .orderBy(variants.position);
  return groupBy(rows, ({ productId }) => productId);
}

export function toVariant(row: VariantRow): Variant {
  const { productId, position, isRemoved, stripePriceId, ...variant } = row;
  return variant;
}

function matches({ sellerId, productId }: ProductKey): SQL | undefined {
  return and(eq(products.id, productId), eq(products.sellerId, sellerId));
}

/** The newest first. */
export async function selectProducts(
  { db, currency }: Deps,
  where: SQL | undefined,
  limit: number,
): Promise<Product[]> {
  const rows = await db
    .select({
      product: productColumns,
      shop: shopName,
      category: { slug: categories.slug, name: categories.name, path: categories.path },
      trail: categoryTrail,
    })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .leftJoin(categories, eq(categories.id, products.categoryId))
    .where(where)
    .orderBy(desc(products.id))
    .limit(limit);
  const variantsOf = await findVariantsByProduct(
    db,
    rows.map(({ product }) => product.id),
  );

  return rows.map(({ product, shop, category, trail }) => ({
    ...toProduct(product, variantsOf.get(product.id) ?? []),
    currency,
    category: category && { ...category, trail },
    shop,
  }));
}

function toProduct(
  row: ProductRow,
  own: VariantRow[],
): Omit<Product, 'currency' | 'category' | 'shop'> {
  const { id, slug, title, description, kind, status, tags, lowStockAt, files } = row;
  return {
    id,
    slug,
    title,
    description,
    descriptionHtml: toHtml(row),
    kind,
    status,
    approval: row.approval,
    approvalReason: row.approvalReason,
    rating: toRating(row),
    tags,
    options: row.optionNames.map((name, index) => ({
      name,
      values: [...new Set(own.flatMap(({ optionValues }) => optionValues[index] ?? []))],
    })),
    lowStockAt,
    images: row.pictures.map(toImage),
    files,
    variants: own.map(toVariant),
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
  };
}
