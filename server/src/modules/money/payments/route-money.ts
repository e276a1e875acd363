import { split, sum } from '@markethall/shared/money';
import type { PaymentRow, SellerOrderRow } from '../../orders';

type Payment = Pick<PaymentRow, 'method' | 'stripeAccountId'>;
type SellerOrderAmounts = Pick<SellerOrderRow, 'total' | 'sellerShare' | 'withheld'>;

/** Where one seller order's payment goes, and what the seller is still owed afterwards. */
export interface Route {
  /** `toPlatform`, `toSeller` and `inCash` add up to what the buyer paid. */
  toPlatform: number;
  toSeller: number;
  inCash: number;
  /** The amount to transfer to the seller from the platform's charge. */
  fromCharge: number;
  /** What the seller is owed after that transfer. Negative if they hold more than their share. */
  shortfall: number;
}

/** The application fee on a direct charge. A marketplace-funded coupon can reduce it to zero. */
export function applicationFeeOf(sellerOrder: SellerOrderAmounts): number {
  return Math.max(0, sellerOrder.total - payoutOf(sellerOrder));
}

export function routeMoney<Row extends SellerOrderAmounts>(
  payment: Payment,
  sellerOrders: Row[],
  step: number,
): (Route & { sellerOrder: Row })[] {
  const isPlatformCharge = payment.method === 'stripe' && !payment.stripeAccountId;
  const payouts = sellerOrders.map(payoutOf);
  // Stripe does not allow the transfers from a charge to exceed the charge.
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
