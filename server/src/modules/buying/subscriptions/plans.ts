import type { Interval } from '@markethall/shared';
import type Stripe from 'stripe';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { newId } from '../../../infra/ids';
import { idOf } from '../../../infra/stripe/client';
import {
  type Basket,
  getSellerOrderRow,
  type PricedPeriod,
  priceSubscription,
  type RecurringTerms,
} from '../../orders';
import type { Terms } from './terms';

/** The variant subscribed to, and its amounts per billing period. */
export interface Plan {
  id: string;
  variantId: string;
  variantTitle: string | null;
  sku: string | null;
  unitPrice: number;
  interval: Interval | null;
  amounts: RecurringTerms;
  /** Read it with `readTerms`, because the plans of older subscriptions have none. */
  terms?: Terms;
  /** The Unix time from which a change to this plan was prorated. */
  prorationDate?: number;
  /** The application fee to keep in Stripe while this plan applies. Set by a change of plan. */
  feePercent?: number;
  /** Set if it was a pending update, whose invoice may still name the previous plan. */
  stripePriceId?: string;
}

/** A plan that a subscription is about to move to. */
export type NewPlan = Plan & { interval: Interval; terms: Terms };

/** Falls back to the first plan, because Stripe's metadata names a plan only after a change. */
export function planOf({ plans }: { plans: Plan[] }, planId: string | null | undefined): Plan {
  return plans.find(({ id }) => id === planId) ?? onlyRow(plans);
}

/** The plan that an invoice charges for. */
export function planBilledBy(row: { plans: Plan[] }, { lines, parent }: Stripe.Invoice): Plan {
  const prices = lines.data.flatMap(({ amount, pricing }) =>
    amount > 0 && pricing?.price_details ? [idOf(pricing.price_details.price)] : [],
  );
  return (
    row.plans.findLast(({ stripePriceId }) => stripePriceId && prices.includes(stripePriceId)) ??
    planOf(row, parent?.subscription_details?.metadata?.markethall_plan)
  );
}

/** If so, a change of plan would credit unused time whose money the buyer has already had back. */
export async function isPeriodPaidBack(
  db: Queryable,
  row: { lastSellerOrderId: string; isPeriodPaidBack: boolean },
): Promise<boolean> {
  // The latest order may have been refunded since the last sync.
  const { refunded, disputed } = await getSellerOrderRow(db, 'owner', row.lastSellerOrderId);
  return row.isPeriodPaidBack || refunded + disputed > 0;
}

/** Prices one billing period of a plan, with its own shipping and tax. */
export function pricePlan(
  { unitPrice, amounts }: Pick<Plan, 'unitPrice' | 'amounts'>,
  { taxRate, quantity }: Terms,
  { sellerId, itemId }: { sellerId: string; itemId: string },
  currency: string,
): PricedPeriod<Basket> {
  const commission = { percent: amounts.commissionPercent ?? 0, fixed: 0, minimum: 0 };
  const lines = [{ itemId, unitPrice, quantity, commission }];
  return priceSubscription({ sellerId, lines, shipping: amounts.shipping, taxRate }, currency);
}

/** A new plan that is `current` with some changes, priced at the same commission rate. */
export function derivePlan(
  current: Plan,
  changes: Partial<Plan> & Pick<NewPlan, 'interval' | 'terms'>,
  sellerId: string,
  currency: string,
): NewPlan {
  const { stripePriceId, prorationDate, ...kept } = current;
  const plan = { ...kept, ...changes, id: newId('plan') };
  const { commissionPercent } = current.amounts;
  const priced = pricePlan(plan, plan.terms, { sellerId, itemId: plan.id }, currency);
  return {
    ...plan,
    amounts: { ...priced.amounts, commissionPercent },
    // The goods are now a different share of the invoice. One that pays on all of it is left as is.
    feePercent: commissionPercent ? priced.feePercent : undefined,
  };
}
