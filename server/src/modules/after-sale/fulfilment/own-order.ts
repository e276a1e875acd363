import { and, eq, type SQL } from 'drizzle-orm';
import { foundRow, type Queryable, type Transaction } from '../../../infra/db/database';
import {
  isVisibleTo,
  type PaymentRow,
  payments,
  type SellerOrderRow,
  sellerOrders,
} from '../../orders';

export interface OrderKey {
  sellerId: string;
  sellerOrderId: string;
}

export interface OwnOrder {
  sellerOrder: SellerOrderRow;
  payment: PaymentRow;
}

export async function getOwnOrder(db: Queryable, key: OrderKey): Promise<OwnOrder> {
  const rows = await db
    .select({ sellerOrder: sellerOrders, payment: payments })
    .from(sellerOrders)
    .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
    .where(isOwn(key));
  return foundRow(rows, 'order');
}

/** Locks the seller order, so that its fulfilment steps run one at a time. */
export async function lockOwnOrder(tx: Transaction, key: OrderKey): Promise<OwnOrder> {
  await tx
    .select({ id: sellerOrders.id })
    .from(sellerOrders)
    .where(isOwn(key))
    .for('no key update');
  return getOwnOrder(tx, key);
}

function isOwn(key: OrderKey): SQL | undefined {
  return and(eq(sellerOrders.id, key.sellerOrderId), isVisibleTo(key));
}
