import type { WantedItem } from '@markethall/shared';
import { and, isNotNull, sql } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { executePrepared, isInList, prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { stockEvents, type StockMove } from '../products/events';
import { variants } from '../products/tables';

const lockCounted = prepared((db, { variantIds }: Slots<{ variantIds: string[] }>) =>
  db
    .select({ id: variants.id, stock: sql<number>`${variants.stock}` })
    .from(variants)
    .where(and(isInList(variants.id, variantIds), isNotNull(variants.stock)))
    .orderBy(variants.id)
    .for('no key update'),
);

/**
 * Locks the variants whose stock is tracked, and returns the stock of each. Locking in id order
 * stops two checkouts from deadlocking.
 */
export async function lockStock(
  tx: Transaction,
  variantIds: string[],
): Promise<Map<string, number>> {
  return new Map((await lockCounted(tx, { variantIds })).map(({ id, stock }) => [id, stock]));
}

/** The caller must have checked availability with `lockStock`. */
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
  const ids = sql.param(items.map(({ variantId }) => variantId));
  const amounts = sql.param(items.map(({ quantity }) => sign * quantity));
  const { rows } = await executePrepared<StockMove>(
    tx,
    sql`
    update variants set stock = stock + change.amount
    from unnest((select ${ids}::text[]), (select ${amounts}::int[])) as change (id, amount), products
    where variants.id = change.id and stock is not null and products.id = product_id
    returning seller_id as "sellerId", product_id as "productId", change.id as "variantId", sku,
      stock, stock - change.amount as "previousStock", low_stock_at as "lowStockAt"`,
  );
  await publish(deps, tx, rows.flatMap(stockEvents));
}
