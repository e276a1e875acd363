import { fromStripeAmount } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow, type Transaction } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { newId } from '../../infra/ids';
import { expanded, onAccount } from '../../infra/stripe/client';
import { fromUnixTime } from '../../infra/time';
import { findClaimedInvoices } from '../orders/find-payments';
import { placeOrder, type NewOrder, type NewPayment } from '../orders/place-order';
import { orderItems, orders, sellerOrders } from '../orders/tables';
import { settlePayment } from '../settlement/settle-payment';
import { commissionOn, findInvoiceIntent } from './invoice-payment';
import { subscriptions, type SubscriptionRow } from './tables';

/** Makes a paid invoice a paid order, once. */
export async function bookRenewal(
  deps: Deps,
  subscription: SubscriptionRow,
  invoice: Stripe.Invoice,
): Promise<void> {
  const { db, currency } = deps;
  if (invoice.currency !== currency) {
    throw new Error(`Invoice ${invoice.id} is in ${invoice.currency}, not in ${currency}.`);
  }
  const intent = await findInvoiceIntent(deps, invoice.id, onAccount(subscription.stripeAccountId));
  const latest = expanded(intent?.latest_charge);
  // Without one, it was free or was marked as paid by hand, and no money passed through Stripe.
  const charge = latest?.status === 'succeeded' ? latest : null;
  const paidAt = fromUnixTime(invoice.status_transitions.paid_at ?? invoice.created);

  await db.transaction(async (tx) => {
    // Jobs for the same invoice take turns here.
    await tx
      .select()
      .from(subscriptions)
      .where(eq(subscriptions.id, subscription.id))
      .for('no key update');
    if ((await findClaimedInvoices(tx, [invoice.id])).size > 0) return;

    const total = fromStripeAmount(charge?.amount ?? 0, currency);
    const { payments } = await placeOrder(tx, await draftRenewal(tx, subscription, total, paidAt));
    await settlePayment(deps, tx, onlyRow(payments).id, {
      paidAt,
      stripeInvoiceId: invoice.id,
      stripeChargeId: charge?.id,
      commission: charge ? commissionOn(charge) : 0,
    });
  });
}

/** The first order again, for what was charged this time. */
async function draftRenewal(
  tx: Transaction,
  { sellerOrderId, sellerId, stripeAccountId }: SubscriptionRow,
  total: number,
  createdAt: Date,
): Promise<NewOrder> {
  const { order, first, item } = onlyRow(
    await tx
      .select({ order: orders, first: sellerOrders, item: orderItems })
      .from(sellerOrders)
      .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
      .innerJoin(orderItems, eq(orderItems.sellerOrderId, sellerOrders.id))
      .where(eq(sellerOrders.id, sellerOrderId)),
  );

  const agreed = first.recurring?.total === total ? first.recurring : null;
  // Else the seller has changed the price or granted a discount at Stripe, and only the sum is known.
  const unitPrice = agreed
    ? item.unitPrice
    : Math.max(item.unitPrice, Math.ceil(total / item.quantity));
  const subtotal = unitPrice * item.quantity;
  const { discount = subtotal - total, shipping = 0, tax = 0, taxIncluded = 0 } = agreed ?? {};
  const part = {
    sellerId,
    items: [{ ...item, unitPrice, discount, tax, trialDays: null, tookStock: false }],
    ...{ subtotal, discount, shipping, tax, taxIncluded, total },
    // `settlePayment` puts in the commission that Stripe took.
    ...{ commission: 0, sellerShare: total, platformFunded: 0 },
    taxRate: agreed && first.taxRate,
    delivery: first.delivery,
  };

  const { number, token, ...buyer } = order;
  const payments: NewPayment[] = [{ method: 'stripe', stripeAccountId, parts: [part] }];
  return { ...buyer, id: newId('order'), kind: 'renewal', createdAt, payments };
}
