import type { WantedItem } from '@markethall/shared';
import { and, gt, isNotNull, or, sql } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { executePrepared, isInList, prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { stockEvents, type StockMove } from '../products/events';
import { variants } from '../products/tables';

const lockCounted = prepared((db, { variantIds }: Slots<{ variantIds: string[] }>) =>
  db
    .select({ id: variants.id, stock: variants.stock })
    .from(variants)
    .where(
      and(
        isInList(variants.id, variantIds),
        or(isNotNull(variants.stock), gt(variants.reserved, 0)),
      ),
    )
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
  const locked = await lockCounted(tx, { variantIds });
  return new Map(locked.flatMap(({ id, stock }) => (stock === null ? [] : [[id, stock]])));
}

/** What each kind of move adds to a variant, for each unit. */
const MOVES = {
  /** The caller must have checked availability with `lockStock`, or the rest becomes a shortfall. */
  reserve: { available: -1, reserved: 1, missing: 0 },
  /** A reserved unit can be sold again. */
  release: { available: 1, reserved: -1, missing: 0 },
  /** A reserved unit leaves the shop. */
  handOver: { available: 0, reserved: -1, missing: 0 },
  /** A reserved unit is refunded but not restocked. If any are missing, it was one of those. */
  writeOff: { available: 0, reserved: -1, missing: 1 },
  restock: { available: 1, reserved: 0, missing: 0 },
};

export type StockMoveKind = keyof typeof MOVES;

/** Call it with the variants locked. Units that become available first make up for a shortfall. */
export async function moveStock(
  deps: Deps,
  tx: Transaction,
  kind: StockMoveKind,
  items: WantedItem[],
): Promise<void> {
  const moved = items.filter(({ quantity }) => quantity > 0);
  if (moved.length === 0) return;
  const { available, reserved, missing } = MOVES[kind];
  const ids = sql.param(moved.map(({ variantId }) => variantId));
  const quantities = sql.param(moved.map(({ quantity }) => quantity));
  const { rows } = await executePrepared<StockMove>(
    tx,
    sql`
    with moved as (
      select id, stock as previous, reserved + ${reserved}::int * units as now_reserved,
        stock - greatest(shortfall - ${missing}::int * units, 0) + ${available}::int * units as net
      from unnest((select ${ids}::text[]), (select ${quantities}::int[])) as change (id, units)
      join variants using (id))
    update variants set
      stock = case when net < 0 then 0 else net end,
      reserved = now_reserved,
      shortfall = least(greatest(-net, 0), now_reserved)
    from moved, products
    where variants.id = moved.id and products.id = product_id
    returning seller_id as "sellerId", product_id as "productId", moved.id as "variantId", sku,
      stock, previous as "previousStock", low_stock_at as "lowStockAt"`,
  );
  await publish(deps, tx, rows.flatMap(stockEvents));
}
