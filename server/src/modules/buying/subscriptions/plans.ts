import type { Interval } from '@markethall/shared';
import type Stripe from 'stripe';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { idOf } from '../../../infra/stripe/client';
import {
  type Basket,
  getSellerOrderRow,
  type OrderItemRow,
  type PricedPeriod,
  priceSubscription,
  type RecurringTerms,
  type SellerOrderRow,
} from '../../orders';

/** The variant subscribed to, and its amounts per billing period. */
export interface Plan {
  id: string;
  variantId: string;
  variantTitle: string | null;
  sku: string | null;
  unitPrice: number;
  interval: Interval | null;
  amounts: RecurringTerms;
  /** The application fee to keep in Stripe while this plan applies. Set by a change of plan. */
  feePercent?: number;
  /** Set if it was a pending update, whose invoice may still name the previous plan. */
  stripePriceId?: string;
}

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
  { lastSellerOrderId }: { lastSellerOrderId: string },
): Promise<boolean> {
  const { refunded, disputed } = await getSellerOrderRow(db, 'owner', lastSellerOrderId);
  return refunded + disputed > 0;
}

/** Prices one billing period of a plan, with the shipping and tax that were agreed at the start. */
export function pricePlan(
  { unitPrice, amounts }: Pick<Plan, 'unitPrice' | 'amounts'>,
  { sellerId, taxRate }: SellerOrderRow,
  { id: itemId, quantity }: Pick<OrderItemRow, 'id' | 'quantity'>,
  currency: string,
): PricedPeriod<Basket> {
  const commission = { percent: amounts.commissionPercent ?? 0, fixed: 0, minimum: 0 };
  const lines = [{ itemId, unitPrice, quantity, commission }];
  return priceSubscription({ sellerId, lines, shipping: amounts.shipping, taxRate }, currency);
}
