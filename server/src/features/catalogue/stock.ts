import type { WantedItem } from '@markethall/shared';
import { and, inArray, isNotNull, sql } from 'drizzle-orm';
import type { Transaction } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { announce } from '../webhooks/announce';
import { type StockMove, stockNews } from './news';
import { products, variants } from './tables';

/**
 * Locks those of the variants whose stock is counted, and answers how many are left of each.
 * The order of ids keeps two checkouts of the same things from deadlocking.
 */
export async function lockStock(
  tx: Transaction,
  variantIds: string[],
): Promise<Map<string, number>> {
  const rows = await tx
    .select({ id: variants.id, stock: sql<number>`${variants.stock}` })
    .from(variants)
    .where(and(inArray(variants.id, variantIds), isNotNull(variants.stock)))
    .orderBy(variants.id)
    .for('no key update');
  return new Map(rows.map(({ id, stock }) => [id, stock]));
}

/** Takes items that `lockStock` has shown to be there. */
export function takeStock(deps: Deps, tx: Transaction, items: WantedItem[]): Promise<void> {
  return addToStock(deps, tx, items, -1);
}

export async function returnStock(deps: Deps, tx: Transaction, items: WantedItem[]): Promise<void> {
  await lockStock(
    tx,
    items.map(({ variantId }) => variantId),
  );
  await addToStock(deps, tx, items, 1);
}

async function addToStock(
  deps: Deps,
  tx: Transaction,
  items: WantedItem[],
  sign: 1 | -1,
): Promise<void> {
  if (items.length === 0) return;
  const changes = items.map(
    ({ variantId, quantity }) => sql`(${variantId}, ${sign * quantity}::int)`,
  );
  const { rows } = await tx.execute<StockMove>(sql`
    update ${variants} set stock = stock + change.amount
    from (values ${sql.join(changes, sql`, `)}) as change (id, amount), ${products}
    where ${variants.id} = change.id and stock is not null and ${products.id} = product_id
    returning seller_id as "sellerId", product_id as "productId", change.id as "variantId", sku,
      stock, stock - change.amount as "previousStock", low_stock_at as "lowStockAt"`);
  await announce(deps, tx, rows.flatMap(stockNews));
}
