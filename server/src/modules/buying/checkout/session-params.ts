import type { Address, NewCheckout } from '@markethall/shared';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import {
  prefilledEmail,
  sessionDefaults,
  UNREFUNDABLE_METHODS,
} from '../../../infra/stripe/sessions';
import { after, MINUTE, toUnixTime } from '../../../infra/time';
import { intentDataOf, type PlacedPayment } from '../../money';
import type { OrderRow } from '../../orders';
import type { Draft } from './draft-order';
import { toLineItems, toSubscriptionItems } from './line-items';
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
export const PAGE_LIFETIME_MS = 35 * MINUTE;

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
    ...sessionDefaults(),
    excluded_payment_method_types: UNREFUNDABLE_METHODS,
    line_items: subscription
      ? toSubscriptionItems(deps, subscription, inline)
      : toLineItems(deps, sellerOrders, inline),
    // Each subscription gets a new Customer, so an old credit balance cannot change the price.
    customer_email: prefilledEmail(order.email),
    client_reference_id: order.id,
    metadata,
    success_url: fillIn(returnUrls.successUrl) ?? `${orderPage}&returned=paid`,
    cancel_url: fillIn(returnUrls.cancelUrl) ?? `${orderPage}&returned=back`,
    expires_at: toUnixTime(after(order.createdAt, PAGE_LIFETIME_MS)),
  };
  if (subscription) {
    const subscription_data = {
      application_fee_percent: subscription.perPeriod.feePercent || undefined,
      trial_period_days: subscription.trialDays ?? undefined,
      metadata,
    };
    return { ...common, mode: 'subscription', subscription_data };
  }

  const isShipped = sellerOrders.some(({ basket }) => basket.delivery?.kind === 'shipping');
  return {
    ...common,
    mode: 'payment',
    payment_intent_data: {
      ...intentDataOf(payment),
      description: `Order ${order.number}`,
      metadata,
      shipping: isShipped && order.shippingAddress ? toShipping(order.shippingAddress) : undefined,
    },
  };
}

/** Radar uses the address to assess the risk of fraud. */
function toShipping(
  address: Address,
): Stripe.Checkout.SessionCreateParams.PaymentIntentData.Shipping {
  const { name, line1, line2, city, region, postalCode, country, phone } = address;
  return {
    name,
    phone: phone || undefined,
    address: { line1, line2, city, state: region, postal_code: postalCode, country },
  };
}
