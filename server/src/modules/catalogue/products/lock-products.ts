import { and, eq, not, sql, type SQL } from 'drizzle-orm';
import { groupBy } from '../../../infra/collections';
import { isAnyOf } from '../../../infra/db/bulk';
import { foundRow, type Transaction } from '../../../infra/db/database';
import { lockTreeShared } from '../categories/categories';
import { categories } from '../categories/tables';
import type { ProductKey } from './queries';
import { productColumns, type ProductRow, products, type VariantRow, variants } from './tables';

/** A product with everything needed to edit it. */
export interface WholeProduct {
  product: ProductRow;
  variants: VariantRow[];
  categoryPath: string | null;
}

/** Blocks other edits of these products, and checkouts of their stock, until `tx` ends. */
export async function lockProducts(
  tx: Transaction,
  sellerId: string,
  productIds: string[],
): Promise<WholeProduct[]> {
  if (productIds.length === 0) return [];
  await lockTreeShared(tx);
  const isWanted = and(isAnyOf(products.id, productIds), eq(products.sellerId, sellerId));
  const rows = await lockRows(tx, isWanted);
  const ownIds = rows.map(({ product }) => product.id);

  // Lock in id order, as checkout does, to avoid deadlocks.
  const locked = await tx
    .select()
    .from(variants)
    .where(and(isAnyOf(variants.productId, ownIds), not(variants.isRemoved)))
    .orderBy(variants.id)
    .for('no key update');
  locked.sort((a, b) => a.position - b.position);
  const variantsOf = groupBy(locked, ({ productId }) => productId);
  return rows.map((row) => ({ ...row, variants: variantsOf.get(row.product.id) ?? [] }));
}

export async function lockProduct(
  tx: Transaction,
  { sellerId, productId }: ProductKey,
): Promise<WholeProduct> {
  return foundRow(await lockProducts(tx, sellerId, [productId]), 'product');
}

function lockRows(
  tx: Transaction,
  where: SQL | undefined,
): Promise<Omit<WholeProduct, 'variants'>[]> {
  const path = tx
    .select({ path: categories.path })
    .from(categories)
    .where(eq(categories.id, products.categoryId));
  return tx
    .select({ product: productColumns, categoryPath: sql<string | null>`(${path})` })
    .from(products)
    .where(where)
    .orderBy(products.id)
    .for('no key update');
}
