import type { OwnProductsQuery, Page, Product, Variant } from '@markethall/shared';
import { and, desc, eq, exists, inArray, ne, not, or, type SQL } from 'drizzle-orm';
import { groupBy } from '../../infra/collections';
import type { Queryable, Transaction } from '../../infra/db/database';
import { contains } from '../../infra/db/matching';
import { olderThanCursor, toPage } from '../../infra/db/paging';
import type { Deps } from '../../infra/deps';
import { notFound } from '../../infra/errors';
import { toImage } from '../../infra/storage/pictures';
import { shopName } from '../sellers/queries';
import { sellers } from '../sellers/tables';
import { categories, products, variants, type ProductRow, type VariantRow } from './tables';

/** A product is always looked for within the shop of whoever asks. */
export interface ProductKey {
  sellerId: string;
  productId: string;
}

/** For a query that joins `products` and `sellers`. */
export const isOnSale = and(eq(products.status, 'active'), sellers.chargesEnabled);

export async function getOwnProduct(deps: Deps, key: ProductKey): Promise<Product> {
  const [product] = await selectProducts(deps, matches(key), 1);
  if (!product) throw notFound('product');
  return product;
}

export async function getProductOnSale(deps: Deps, idOrSlug: string): Promise<Product> {
  const isThisOne = or(eq(products.id, idOrSlug), eq(products.slug, idOrSlug));
  const [product] = await selectProducts(deps, and(isThisOne, isOnSale), 1);
  if (!product) throw notFound('product');
  return product;
}

export async function listOwnProducts(
  deps: Deps,
  sellerId: string,
  query: OwnProductsQuery,
): Promise<Page<Product>> {
  const { q, status, limit } = query;
  const where = and(
    eq(products.sellerId, sellerId),
    status ? eq(products.status, status) : ne(products.status, 'archived'),
    q ? or(contains(products.title, q), hasVariant(deps.db, contains(variants.sku, q))) : undefined,
    olderThanCursor(products.id, query),
  );
  return toPage(await selectProducts(deps, where, limit + 1), query, ({ id }) => id);
}

/** Makes other edits of this product wait for the transaction. */
export async function lockProduct(tx: Transaction, key: ProductKey): Promise<ProductRow> {
  const [product] = await tx.select().from(products).where(matches(key)).for('no key update');
  if (!product) throw notFound('product');
  return product;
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
    .where(and(inArray(variants.productId, productIds), not(variants.isRemoved)))
    .orderBy(variants.position);
  return groupBy(rows, ({ productId }) => productId);
}

export function toVariant(row: VariantRow): Variant {
  const { id, title, sku, barcode, price, stock, interval, trialDays } = row;
  return { id, title, sku, barcode, price, stock, interval, trialDays };
}

function matches({ sellerId, productId }: ProductKey): SQL | undefined {
  return and(eq(products.id, productId), eq(products.sellerId, sellerId));
}

async function selectProducts(
  { db, currency }: Deps,
  where: SQL | undefined,
  limit: number,
): Promise<Product[]> {
  const rows = await db
    .select({
      product: products,
      shop: shopName,
      category: { slug: categories.slug, name: categories.name },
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

  return rows.map(({ product, shop, category }) => ({
    id: product.id,
    slug: product.slug,
    title: product.title,
    description: product.description,
    kind: product.kind,
    status: product.status,
    currency,
    category,
    images: product.pictures.map(toImage),
    variants: (variantsOf.get(product.id) ?? []).map(toVariant),
    shop,
    createdAt: product.createdAt.toISOString(),
  }));
}
