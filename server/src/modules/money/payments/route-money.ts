import { split, sum } from '@markethall/shared/money';
import type { PaymentRow, SellerOrderRow } from '../../orders';

type Payment = Pick<PaymentRow, 'method' | 'stripeAccountId'>;
type SellerOrderAmounts = Pick<SellerOrderRow, 'total' | 'sellerShare' | 'withheld'>;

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
export function applicationFeeOf(sellerOrder: SellerOrderAmounts): number {
  return Math.max(0, sellerOrder.total - payoutOf(sellerOrder));
}

export function routeMoney<Sale extends SellerOrderAmounts>(
  payment: Payment,
  sellerOrders: Sale[],
  step: number,
): (Route & { sellerOrder: Sale })[] {
  const isPlatformCharge = payment.method === 'stripe' && !payment.stripeAccountId;
  const payouts = sellerOrders.map(payoutOf);
  // Stripe lets the transfers from a charge come to no more than the charge.
  const covered = isPlatformCharge
    ? Math.min(sum(payouts), sum(sellerOrders.map(({ total }) => total)))
    : 0;
  const shares = split(covered, payouts, step);

  return sellerOrders.map((sellerOrder, index) => {
    const inCash = payment.method === 'stripe' ? 0 : sellerOrder.total;
    const toSeller = payment.stripeAccountId
      ? sellerOrder.total - applicationFeeOf(sellerOrder)
      : 0;
    const fromCharge = shares[index] ?? 0;
    return {
      sellerOrder,
      toPlatform: sellerOrder.total - toSeller - inCash,
      toSeller,
      inCash,
      fromCharge,
      shortfall: payoutOf(sellerOrder) - toSeller - inCash - fromCharge,
    };
  });
}

function payoutOf({ sellerShare, withheld }: SellerOrderAmounts): number {
  return sellerShare - withheld;
}
