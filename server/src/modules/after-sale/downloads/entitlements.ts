import type { DownloadStatus, ProductFile } from '@markethall/shared';
import { and, eq, sql, type SQL } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { findPlanWithAccess } from '../../buying';
import { products, variants } from '../../catalogue';
import { hasLostDispute, quantityOf, readRefundBasis } from '../../money';
import {
  type OrderItemRow,
  orderItems,
  orders,
  type SellerOrderRow,
  sellerOrders,
} from '../../orders';

/** A file that comes with an item of an order. */
export interface Entitlement {
  item: OrderItemRow;
  file: ProductFile;
  status: DownloadStatus;
}

interface Purchase {
  item: OrderItemRow;
  sellerOrder: SellerOrderRow;
  buyerId: string | null;
  productId: string;
}

/** Derives access from the current state of each order, so nothing ever has to be revoked. */
export async function findEntitlements(deps: Deps, whichItems: SQL): Promise<Entitlement[]> {
  const rows = await deps.db
    .select({
      item: orderItems,
      sellerOrder: sellerOrders,
      buyerId: orders.buyerId,
      productId: products.id,
      files: products.files,
    })
    .from(orderItems)
    .innerJoin(sellerOrders, eq(sellerOrders.id, orderItems.sellerOrderId))
    .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
    .innerJoin(variants, eq(variants.id, orderItems.variantId))
    .innerJoin(products, eq(products.id, variants.productId))
    .where(and(whichItems, sql`${products.files} <> '[]'`))
    .orderBy(orderItems.id);

  const entitlements: Entitlement[] = [];
  for (const { files, ...purchase } of rows) {
    const { status, variantId = purchase.item.variantId } = await checkAccess(deps, purchase);
    const own = files.filter((file) => file.variantId === null || file.variantId === variantId);
    entitlements.push(...own.map((file) => ({ item: purchase.item, file, status })));
  }
  return entitlements;
}

async function checkAccess(
  deps: Deps,
  { item, sellerOrder, buyerId, productId }: Purchase,
): Promise<{ status: DownloadStatus; variantId?: string }> {
  if (!sellerOrder.paidAt) return { status: 'unpaid' };
  if (item.interval) {
    // Subscribers get their current plan's files, whichever of its orders they open.
    const plan = buyerId && (await findPlanWithAccess(deps, buyerId, productId));
    return plan ? { status: 'ready', variantId: plan.variantId } : { status: 'subscription_ended' };
  }
  if (await hasLostDispute(deps, sellerOrder)) return { status: 'dispute_lost' };
  return { status: (await isRefunded(deps, sellerOrder, item)) ? 'refunded' : 'ready' };
}

async function isRefunded(
  { db }: Deps,
  sellerOrder: SellerOrderRow,
  item: OrderItemRow,
): Promise<boolean> {
  if (
    sellerOrder.cancelledAt ||
    (sellerOrder.total > 0 && sellerOrder.refunded >= sellerOrder.total)
  )
    return true;
  if (sellerOrder.refunded === 0) return false;
  const { refunds } = await readRefundBasis(db, sellerOrder);
  const lines = refunds
    .filter(({ status }) => status !== 'failed')
    .flatMap((refund) => refund.lines);
  return quantityOf(lines, item.id) >= item.quantity;
}
