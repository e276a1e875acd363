import { split, sum } from '@markethall/shared/money';
import type { PaymentRow, SellerOrderRow } from '../../orders';

type Payment = Pick<PaymentRow, 'method' | 'stripeAccountId'>;
type Part = Pick<SellerOrderRow, 'total' | 'sellerShare' | 'withheld'>;

/** Where one seller order's money lands, and what is left to put right. */
export interface Route {
  /** These three sum to what the buyer paid. */
  toPlatform: number;
  toSeller: number;
  inCash: number;
  /** To be transferred to the seller out of the charge. */
  fromCharge: number;
  /** What the seller is short even then. Below zero, they hold more than their share. */
  shortfall: number;
}

/** What the platform keeps of a direct charge. A coupon that it funds can bring that to nothing. */
export function applicationFeeOf(part: Part): number {
  return Math.max(0, part.total - payoutOf(part));
}

export function routeMoney<Sale extends Part>(
  payment: Payment,
  parts: Sale[],
  step: number,
): (Route & { part: Sale })[] {
  const isPlatformCharge = payment.method === 'stripe' && !payment.stripeAccountId;
  const payouts = parts.map(payoutOf);
  // Stripe lets the transfers from a charge come to no more than the charge.
  const covered = isPlatformCharge
    ? Math.min(sum(payouts), sum(parts.map(({ total }) => total)))
    : 0;
  const shares = split(covered, payouts, step);

  return parts.map((part, index) => {
    const inCash = payment.method === 'stripe' ? 0 : part.total;
    const toSeller = payment.stripeAccountId ? part.total - applicationFeeOf(part) : 0;
    const fromCharge = shares[index] ?? 0;
    return {
      part,
      toPlatform: part.total - toSeller - inCash,
      toSeller,
      inCash,
      fromCharge,
      shortfall: payoutOf(part) - toSeller - inCash - fromCharge,
    };
  });
}

function payoutOf({ sellerShare, withheld }: Part): number {
  return sellerShare - withheld;
}
