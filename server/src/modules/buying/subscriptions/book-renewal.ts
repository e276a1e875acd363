import { fromStripeAmount } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import { expanded, onAccount } from '../../../infra/stripe/client';
import { fromUnixTime } from '../../../infra/time';
import { findClaimedInvoices, type PlacedPayment, placeOrder, settlePayment } from '../../money';
import {
  addLines,
  type AmountLine,
  type OrderItemRow,
  orderItems,
  orders,
  priceLinesOf,
  scaleLines,
  sellerOrders,
  sumOf,
} from '../../orders';
import { commissionOn, findInvoiceIntent, isRefundedOrDisputed } from './invoice-payment';
import { type Plan, planBilledBy, pricePlan } from './plans';
import { type SubscriptionRow, subscriptions } from './tables';

/** Creates a paid renewal order for a paid invoice. Repeated calls have no effect. */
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
  // There is no charge if the invoice was free or was marked as paid manually.
  const charge = latest?.status === 'succeeded' ? latest : null;
  const paidAt = fromUnixTime(invoice.status_transitions.paid_at ?? invoice.created);

  await db.transaction(async (tx) => {
    // Lock the subscription, so that two jobs cannot record the same invoice.
    const isThisOne = eq(subscriptions.id, subscription.id);
    const row = onlyRow(
      await tx.select().from(subscriptions).where(isThisOne).for('no key update'),
    );
    if ((await findClaimedInvoices(tx, [invoice.id])).size > 0) return;

    const plan = planBilledBy(row, invoice);
    const total = fromStripeAmount(charge?.amount ?? 0, currency);
    const payment = await placeRenewal(tx, row, plan, total, paidAt);
    // After a downgrade with nothing to pay, the earlier order still covers the period.
    if (total > 0 || invoice.billing_reason !== 'subscription_update') {
      await tx
        .update(subscriptions)
        .set({ lastSellerOrderId: onlyRow(payment.sellerOrders).id })
        .where(isThisOne);
    }
    await settlePayment(deps, tx, payment.id, {
      paidAt,
      stripeInvoiceId: invoice.id,
      stripeIntentId: intent?.id,
      stripeChargeId: charge?.id,
      commission: charge ? commissionOn(charge) : 0,
      isRefundedOrDisputed: isRefundedOrDisputed(charge),
    });
  });
}

/** Copies the subscription's first order, with the given plan and the amount actually charged. */
async function placeRenewal(
  tx: Transaction,
  { sellerOrderId, sellerId, stripeAccountId }: SubscriptionRow,
  plan: Plan,
  charged: number,
  createdAt: Date,
): Promise<PlacedPayment> {
  const { order, first, firstItem } = onlyRow(
    await tx
      .select({ order: orders, first: sellerOrders, firstItem: orderItems })
      .from(sellerOrders)
      .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
      .innerJoin(orderItems, eq(orderItems.sellerOrderId, sellerOrders.id))
      .where(eq(sellerOrders.id, sellerOrderId)),
  );
  const { variantId, variantTitle, sku, unitPrice, interval } = plan;
  const item = {
    ...firstItem,
    variantId,
    variantTitle,
    sku,
    unitPrice,
    interval,
    id: newId('item'),
    trialDays: null,
    tookStock: false,
    restocked: 0,
  };

  // After a plan change or an edit in Stripe, an invoice is for more or less than one period.
  // `settlePayment` adds the commission that Stripe collected.
  const period = priceLinesOf(pricePlan(plan, first, item, order.currency).amountLines);
  const { amountLines, ...price } = atListPrice(scaleLines(period, charged), item);

  const { number, token, ...buyer } = order;
  const { taxRate, delivery, handlingDays } = first;
  const items = [{ ...item, ...price }];
  const { payments } = await placeOrder(
    tx,
    { ...buyer, id: newId('order'), kind: 'renewal', paymentLinkId: null, createdAt },
    [
      {
        method: 'stripe',
        flow: 'direct',
        sellerOrders: [
          { sellerId, stripeAccountId, items, amountLines, taxRate, delivery, handlingDays },
        ],
      },
    ],
  );
  return onlyRow(payments);
}

/** Shows goods that were charged at less than their price as a discount, as a buyer expects. */
function atListPrice(
  lines: AmountLine[],
  { id: itemId, unitPrice: listed, quantity }: OrderItemRow,
): { amountLines: AmountLine[]; unitPrice: number; discount: number } {
  const goods = sumOf(lines, 'goods');
  const unitPrice = Math.max(listed, Math.ceil(goods / quantity));
  const amount = unitPrice * quantity - goods;
  const amountLines = addLines(lines, [
    { type: 'goods', itemId, amount },
    { type: 'discount', itemId, amount },
  ]);
  return { amountLines, unitPrice, discount: amount };
}
