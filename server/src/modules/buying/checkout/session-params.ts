import type { NewCheckout } from '@markethall/shared';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { after, MINUTE, toUnixTime } from '../../../infra/time';
import { intentDataOf, type PlacedPayment } from '../../money';
import type { OrderRow } from '../../orders';
import type { Draft } from './draft-order';
import { toLineItems } from './line-items';
import type { DraftSellerOrder } from './plan-payments';

type Params = Stripe.Checkout.SessionCreateParams;

export type ReturnUrls = Pick<NewCheckout, 'successUrl' | 'cancelUrl'>;

/** One payment of an order, with what it pays for. */
export interface Charge {
  order: OrderRow;
  payment: PlacedPayment;
  sellerOrders: DraftSellerOrder[];
  subscription: Draft['subscription'];
  returnUrls: ReturnUrls;
}

/** How long stock stays reserved: Stripe's minimum of 30 minutes, plus a margin for clock skew. */
const PAGE_LIFETIME_MS = 35 * MINUTE;

export function sessionParams(
  deps: Deps,
  { order, payment, sellerOrders, subscription, returnUrls }: Charge,
  { inline }: { inline: boolean },
): Params {
  const orderPage = `${deps.publicUrl}/orders/${order.id}?token=${order.token}`;
  const fillIn = (url?: string): string | undefined =>
    url && new URL(url.replaceAll('{ORDER_ID}', order.id)).href;
  const metadata = { markethall_order: order.id };

  const common: Params = {
    line_items: toLineItems(deps, subscription ? [subscription.perPeriod] : sellerOrders, inline),
    // Each subscription gets a new Customer, so an old credit balance cannot change the price.
    customer_email: order.email,
    client_reference_id: order.id,
    metadata,
    success_url: fillIn(returnUrls.successUrl) ?? `${orderPage}&returned=paid`,
    cancel_url: fillIn(returnUrls.cancelUrl) ?? `${orderPage}&returned=back`,
    expires_at: toUnixTime(after(order.createdAt, PAGE_LIFETIME_MS)),
    // The buyer pays the amount that we priced, in our currency.
    adaptive_pricing: { enabled: false },
  };
  if (subscription) {
    const subscription_data = {
      application_fee_percent: subscription.perPeriod.feePercent || undefined,
      trial_period_days: subscription.trialDays ?? undefined,
      metadata,
    };
    return { ...common, mode: 'subscription', subscription_data };
  }

  return {
    ...common,
    mode: 'payment',
    payment_intent_data: {
      ...intentDataOf(payment),
      description: `Order ${order.number}`,
      metadata,
    },
  };
}
