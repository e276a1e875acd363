// How refunds and chargebacks change what is left to ship.
import type { ItemCount, RefundReason } from '@markethall/shared';
import { and, eq, inArray, ne } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { products, variants } from '../../catalogue';
import {
  cancelSellerOrder,
  countUnits,
  deliverDownloads,
  finishShipping,
  isStillAtShop,
  linesToShip,
  orderItems,
  type SellerOrderRow,
  unitsToShip,
  writeOffCancelled,
} from '../../orders';
import { hasLostDispute } from '../disputes/queries';
import { quantityOf, refundableOf, type RefundBasis } from './price-refund';
import { readRefundBasis } from './queries';
import { type RefundRow, refunds, type UnshippedLine } from './tables';

/**
 * Finds the units of a new refund that have not shipped. A return is of shipped units as far as
 * there are any, and every other refund is of unshipped units first. So is a buyer's report that
 * exactly as many are missing as are left to ship.
 */
export function findUnshipped(
  { sellerOrder, items, refunds: earlier }: RefundBasis,
  lines: ItemCount[],
  reason: RefundReason,
  isReportedMissing = false,
): UnshippedLine[] {
  const active = earlier.filter(({ status }) => status !== 'failed');
  const allRefunded = active.flatMap((refund) => refund.lines);
  const allUnshipped = active.flatMap((refund) => refund.unshipped);
  const isReturn = reason === 'returned' || reason === 'not_delivered';

  return items.flatMap((item) => {
    const refundedUnshipped = quantityOf(allUnshipped, item.id);
    const withBuyer = item.shipped - (quantityOf(allRefunded, item.id) - refundedUnshipped);
    // These were cancelled by a refund that failed later, so repeating it cancels no more.
    const owed = item.cancelled - refundedUnshipped;
    const atShop = owed + unitsToShip(item, sellerOrder);
    const asked = quantityOf(lines, item.id);
    const isOfShipped = isReturn && !(isReportedMissing && asked === atShop);
    const quantity = Math.min(asked - (isOfShipped ? Math.max(0, withBuyer) : 0), atShop);
    if (quantity <= 0) return [];
    return [{ itemId: item.id, quantity, cancelled: Math.max(0, quantity - owed) }];
  });
}

export function cancelledBy({ unshipped }: RefundRow): ItemCount[] {
  return unshipped.map(({ itemId, cancelled }) => ({ itemId, quantity: cancelled }));
}

/** Puts the units of a refund that Stripe never accepted back on the list, unless it has closed. */
export async function undoCancellation(
  deps: Deps,
  tx: Transaction,
  sellerOrder: SellerOrderRow,
  refund: RefundRow,
): Promise<void> {
  if (!isStillAtShop(sellerOrder)) return writeOffCancelled(deps, tx, sellerOrder.id);
  await countUnits(tx, 'cancelled', cancelledBy(refund), -1);
  await tx.update(refunds).set({ unshipped: [] }).where(eq(refunds.id, refund.id));
}

/** Ends a seller order's fulfilment if its refunds, or a lost dispute, leave the shop nothing to do. */
export async function closeIfNothingLeft(
  deps: Deps,
  tx: Transaction,
  sellerOrder: SellerOrderRow,
  at: Date,
): Promise<void> {
  if (!isStillAtShop(sellerOrder)) return writeOffCancelled(deps, tx, sellerOrder.id);
  const { id, delivery, shipments, total, refunded, disputed } = sellerOrder;
  const basis = await readRefundBasis(tx, sellerOrder);
  const paidFor = refundableOf(basis).lines;
  const toShip = linesToShip(basis.items, sellerOrder);

  // Without goods there is nothing to call off, and a bank can still overturn its decision.
  const lost = delivery && (await hasLostDispute({ db: tx }, sellerOrder)) ? disputed : 0;
  const isAllReturned = refunded + lost >= total && paidFor.length === 0;
  if (isAllReturned) await countUnits(tx, 'cancelled', toShip);
  await writeOffCancelled(deps, tx, id);
  if (!isAllReturned && toShip.length > 0) return;

  if (shipments.length > 0) await finishShipping(deps, tx, sellerOrder);
  else if (isAllReturned) await cancelSellerOrder(deps, tx, sellerOrder, at);
  else if (delivery && (await areAllDownloads(tx, paidFor))) await deliverDownloads(tx, id, at);
}

async function areAllDownloads(tx: Transaction, lines: ItemCount[]): Promise<boolean> {
  if (lines.length === 0) return false;
  const itemIds = lines.map(({ itemId }) => itemId);
  const others = await tx
    .select({ id: orderItems.id })
    .from(orderItems)
    .innerJoin(variants, eq(variants.id, orderItems.variantId))
    .innerJoin(products, eq(products.id, variants.productId))
    .where(and(inArray(orderItems.id, itemIds), ne(products.kind, 'digital')));
  return others.length === 0;
}
