// How Stripe is asked to bill a change of plan. The preview and the change itself both use it.
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { toPriceTerms, toRecurrence } from '../../catalogue';
import type { NewPlan } from './plans';
import { stateOf } from './state';
import type { SubscriptionRow } from './tables';

type PriceData = ReturnType<typeof toPriceTerms> & {
  product: string;
  recurring: ReturnType<typeof toRecurrence>;
};

interface Billing {
  proration_behavior: 'always_invoice' | 'none';
  proration_date?: number;
  billing_cycle_anchor?: { type: 'now' };
}

export function billingOf(subscription: Stripe.Subscription, plan: NewPlan): Billing {
  const { status, interval } = stateOf(subscription);
  const startsNewPeriod = status !== 'trialing' && interval !== plan.interval;
  return {
    proration_behavior: plan.isProrated ? 'always_invoice' : 'none',
    proration_date: plan.prorationDate,
    ...(startsNewPeriod && { billing_cycle_anchor: { type: 'now' } }),
  };
}

/** Replaces the items for the goods, shipping and tax with one for the plan's total. */
export function itemsOf(
  deps: Deps,
  row: SubscriptionRow,
  { items }: Stripe.Subscription,
  plan: NewPlan,
): ({ id: string; deleted: true } | { price_data: PriceData; quantity: number })[] {
  return [
    ...items.data.map(({ id }) => ({ id, deleted: true as const })),
    { price_data: priceOf(deps, row, plan, plan.amounts.total), quantity: 1 },
  ];
}

export function priceOf(
  { currency }: Deps,
  { productId: product }: SubscriptionRow,
  { interval }: Pick<NewPlan, 'interval'>,
  price: number,
): PriceData {
  return {
    ...toPriceTerms({ price, interval }, currency),
    product,
    recurring: toRecurrence(interval),
  };
}
