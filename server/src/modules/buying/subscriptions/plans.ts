import type { Interval } from '@markethall/shared';
import { onlyRow } from '../../../infra/db/database';
import {
  type Basket,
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
}

/** Falls back to the first plan, because Stripe's metadata names a plan only after a change. */
export function planOf({ plans }: { plans: Plan[] }, planId: string | null | undefined): Plan {
  return plans.find(({ id }) => id === planId) ?? onlyRow(plans);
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
