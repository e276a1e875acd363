import { fromStripeAmount, proportion, split } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import { expanded, onAccount } from '../../../infra/stripe/client';
import { fromUnixTime } from '../../../infra/time';
import { settlePayment } from '../../money';
import {
  findClaimedInvoices,
  type NewOrder,
  orderItems,
  orders,
  placeOrder,
  sellerOrders,
} from '../../orders';
import { commissionOn, findInvoiceIntent, isRefundedOrDisputed } from './invoice-payment';
import { type Plan, planOf } from './plans';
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

    const plan = planOf(row, invoice.parent?.subscription_details?.metadata?.markethall_plan);
    const total = fromStripeAmount(charge?.amount ?? 0, currency);
    const payment = onlyRow(
      (await placeOrder(tx, await draftRenewal(tx, row, plan, total, paidAt))).payments,
    );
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
async function draftRenewal(
  tx: Transaction,
  { sellerOrderId, sellerId, stripeAccountId }: SubscriptionRow,
  { id, amounts: usual, ...plan }: Plan,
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

  // The total can differ from the plan's after a plan change or an edit in Stripe. Split it in the
  // plan's proportions, and show any reduction in the price of the goods as a discount.
  const [goods = 0, shipping = 0, addedTax = 0] = split(total, [
    usual.subtotal,
    usual.shipping,
    usual.tax - usual.taxIncluded,
  ]);
  const taxIncluded = proportion(usual.taxIncluded, total, usual.total);
  const unitPrice = Math.max(plan.unitPrice, Math.ceil(goods / item.quantity));
  const subtotal = unitPrice * item.quantity;
  const [discount, tax] = [subtotal - goods, addedTax + taxIncluded];
  const taxOnGoods =
    first.taxRate?.onShipping && tax > 0 ? proportion(tax, goods, goods + shipping) : tax;

  const sellerOrder = {
    sellerId,
    items: [
      {
        ...item,
        ...plan,
        unitPrice,
        discount,
        tax: taxOnGoods,
        trialDays: null,
        tookStock: false,
        restocked: 0,
      },
    ],
    subtotal,
    discount,
    shipping,
    tax,
    taxIncluded,
    total,
    // `settlePayment` fills in the commission that Stripe collected.
    commission: 0,
    sellerShare: total,
    platformFunded: 0,
    taxRate: first.taxRate,
    delivery: first.delivery,
  };
  const { number, token, ...buyer } = order;
  return {
    ...buyer,
    id: newId('order'),
    kind: 'renewal',
    paymentLinkId: null,
    createdAt,
    payments: [{ method: 'stripe', stripeAccountId, sellerOrders: [sellerOrder] }],
  };
}
