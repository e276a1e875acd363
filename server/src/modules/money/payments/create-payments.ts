import type { PaymentMethod } from '@markethall/shared';
import { insertMany, withDefaults } from '../../../infra/db/bulk';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import { executePrepared } from '../../../infra/db/prepared';
import { newId } from '../../../infra/ids';
import { startWaiting } from '../../../infra/jobs/sweep';
import {
  dueDateOf,
  insertOrder,
  insertSellerOrders,
  type NewOrder,
  type NewSellerOrder,
  type OrderRow,
  type PaymentRow,
  payments,
  type SellerOrderRow,
  totalsOf,
} from '../../orders';
import { findWithholdings } from '../transfers/debts';
import type { IntentData } from './flows/flow';
import { FLOWS } from './flows/index';

const PROVIDERS: Record<PaymentMethod, PaymentRow['provider']> = {
  stripe: 'stripe',
  on_pickup: 'manual',
  bank_transfer: 'manual',
};

export interface NewPayment extends Pick<PaymentRow, 'method' | 'flow'> {
  sellerOrders: (NewSellerOrder & { stripeAccountId: string | null })[];
}

export type PlacedPayment = PaymentRow & { sellerOrders: SellerOrderRow[] };

export interface PlacedOrder {
  order: OrderRow;
  payments: PlacedPayment[];
}

/** Saves a priced order with its payments, which all start as `awaiting_payment`. */
export async function placeOrder(
  tx: Transaction,
  details: NewOrder,
  given: NewPayment[],
): Promise<PlacedOrder> {
  const order = await insertOrder(tx, details);
  const drafts = given.map((payment) => ({ ...payment, row: toRow(order, payment) }));
  await executePrepared(
    tx,
    insertMany(
      payments,
      drafts.map(({ row }) => row),
    ),
  );

  // A subscription's fee is a percentage, so nothing can be withheld from it.
  const repaying = drafts.filter(
    ({ flow }) => order.kind === 'purchase' && FLOWS[flow].collect.withholdsDebt,
  );
  const withheld = await findWithholdings(
    tx,
    order.currency,
    repaying.flatMap(({ sellerOrders }) =>
      sellerOrders.map(({ sellerId, amountLines }) => ({ sellerId, ...totalsOf(amountLines) })),
    ),
  );
  const saved = await insertSellerOrders(
    tx,
    drafts.flatMap(({ row, sellerOrders }) =>
      sellerOrders.map((sellerOrder) => ({
        ...sellerOrder,
        orderId: order.id,
        paymentId: row.id,
        withheld: withheld.get(sellerOrder.sellerId) ?? 0,
        isConfirmed: row.provider === 'manual',
      })),
    ),
  );
  return {
    order,
    payments: drafts.map(({ row }) => ({
      ...row,
      sellerOrders: saved.filter(({ paymentId }) => paymentId === row.id),
    })),
  };
}

/** What tells Stripe how to divide a one-time payment. */
export function intentDataOf(payment: PlacedPayment): IntentData | undefined {
  return FLOWS[payment.flow].collect.intentDataOf?.(payment, payment.sellerOrders);
}

function toRow(
  { id: orderId, currency, createdAt }: OrderRow,
  { method, flow, sellerOrders }: NewPayment,
): PaymentRow {
  const provider = PROVIDERS[method];
  return withDefaults(payments, {
    id: newId('pay'),
    orderId,
    method,
    provider,
    flow,
    amount: totalsOf(sellerOrders.flatMap(({ amountLines }) => amountLines)).total,
    currency,
    stripeAccountId: FLOWS[flow].collect.stripeAccountOf(onlyRow(sellerOrders)),
    createdAt,
    ...startWaiting(createdAt),
    ...(provider === 'manual' && { nextCheckAt: dueDateOf({ createdAt }) }),
  });
}
