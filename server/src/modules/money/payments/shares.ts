// How a paid seller order's money is divided between the seller and the marketplace.
import { split, sum } from '@markethall/shared/money';
import type { SellerOrderRow } from '../../orders';

type Shares = Pick<SellerOrderRow, 'total' | 'sellerShare' | 'withheld'>;

/** What the seller gets from a sale: their share, minus what repays their debt. */
export function proceedsOf({ sellerShare, withheld }: Shares): number {
  return sellerShare - withheld;
}

/** The application fee on a direct charge. A marketplace-funded coupon can reduce it to zero. */
export function applicationFeeOf(sellerOrder: Shares): number {
  return Math.max(0, sellerOrder.total - proceedsOf(sellerOrder));
}

/**
 * How much of each seller's proceeds a platform charge covers. Stripe does not allow the transfers
 * from a charge to exceed it, and with a marketplace-funded coupon the proceeds can.
 */
export function coveredByCharge(sellerOrders: Shares[], step: number): number[] {
  const proceeds = sellerOrders.map(proceedsOf);
  const charged = sum(sellerOrders.map(({ total }) => total));
  return split(Math.min(sum(proceeds), charged), proceeds, step);
}
