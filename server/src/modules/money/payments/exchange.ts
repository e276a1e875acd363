import {
  currencyRules,
  fromStripeAmount,
  proportion,
  toStripeAmount,
} from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { idOf } from '../../../infra/stripe/client';
import { payments, sellerOrders } from '../../orders';
import { applicationFeeOf } from './shares';

/** Converts amounts between the marketplace's currency and that of one Stripe object. */
export interface Exchange {
  toStripe: (amount: number) => number;
  fromStripe: (amount: number) => number;
  /** The largest difference that rounding can cause, in our minor units. */
  tolerance: number;
  /** Stripe accepts only multiples of this, in our minor units. */
  step: number;
}

export function atPar(currency: string): Exchange {
  return {
    toStripe: (amount) => toStripeAmount(amount, currency),
    fromStripe: (amount) => fromStripeAmount(amount, currency),
    tolerance: 0,
    step: currencyRules(currency).step,
  };
}

/**
 * An application fee and its refunds are in the shop's settlement currency. If that is not ours,
 * amounts are converted in proportion to the whole fee.
 */
export async function exchangeOfFee(
  { db, currency }: Deps,
  fee: Stripe.ApplicationFee,
): Promise<Exchange> {
  if (fee.currency === currency) return atPar(currency);
  const [row] = await db
    .select({ sellerOrder: sellerOrders })
    .from(sellerOrders)
    .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
    .where(eq(payments.stripeChargeId, idOf(fee.charge)));
  const booked = row ? applicationFeeOf(row.sellerOrder) : 0;
  if (booked === 0 || fee.amount === 0) return atPar(fee.currency);
  return {
    // Stripe's smallest refund is one minor unit.
    toStripe: (amount) => Math.max(1, proportion(fee.amount, amount, booked)),
    fromStripe: (amount) => proportion(booked, amount, fee.amount),
    tolerance: fee.refunds.data.length * Math.ceil(booked / fee.amount),
    step: 1,
  };
}
