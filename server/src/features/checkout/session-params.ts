import { toStripeAmount } from '@markethall/shared/money';
import type Stripe from 'stripe';
import type { Deps } from '../../infra/deps';
import { after, MINUTE, toUnixTime } from '../../infra/time';
import { nameOf } from '../catalogue/offers';
import { toImageUrls, toPriceTerms } from '../catalogue/stripe-objects';
import type { OrderRow } from '../orders/tables';
import type { Draft, DraftLine } from './draft-order';

type Params = Stripe.Checkout.SessionCreateParams;
type LineItem = NonNullable<Params['line_items']>[number];

/** How long stock stays reserved. Stripe's least is 30 minutes, and clocks differ. */
const PAGE_LIFETIME_MS = 35 * MINUTE;

/** A Checkout Session for a direct charge. `inline` does without the seller's stored Prices. */
export function sessionParams(
  deps: Deps,
  order: OrderRow,
  draft: Draft,
  { inline }: { inline: boolean },
): Params {
  const { part, subscription, commissionPercent } = draft;
  const orderPage = `${deps.publicUrl}/orders/${order.id}?token=${order.token}`;
  const metadata = { markethall_order: order.id };
  const customer = subscription?.stripeCustomerId;

  const common: Params = {
    line_items: part.lines.map((line) => toLineItem(deps, line, inline)),
    ...(customer ? { customer } : { customer_email: order.email }),
    client_reference_id: order.id,
    metadata,
    success_url: `${orderPage}&returned=paid`,
    cancel_url: `${orderPage}&returned=back`,
    expires_at: toUnixTime(after(order.createdAt, PAGE_LIFETIME_MS)),
    // The buyer pays the amount that we priced, in our currency.
    adaptive_pricing: { enabled: false },
  };
  if (subscription) {
    return {
      ...common,
      mode: 'subscription',
      subscription_data: {
        application_fee_percent: commissionPercent || undefined,
        trial_period_days: subscription.trialDays ?? undefined,
        metadata,
      },
    };
  }
  return {
    ...common,
    mode: 'payment',
    payment_intent_data: {
      application_fee_amount: toStripeAmount(part.commission, deps.currency) || undefined,
      description: `Order ${order.number}`,
      metadata,
    },
  };
}

function toLineItem(
  { currency, publicUrl }: Deps,
  { offer, quantity }: DraftLine,
  inline: boolean,
): LineItem {
  const { variant, product } = offer;
  // A stored Price shows only the product's name, which would hide the size or colour chosen.
  const needsOwnName = variant.title && !variant.interval;
  if (variant.stripePriceId && !inline && !needsOwnName)
    return { price: variant.stripePriceId, quantity };

  const product_data = {
    name: nameOf(offer),
    images: toImageUrls(product.pictures.slice(0, 1), publicUrl),
  };
  return { price_data: { ...toPriceTerms(variant, currency), product_data }, quantity };
}
