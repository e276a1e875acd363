import type { Burden } from '@markethall/shared';
import { proportion, split, sum } from '@markethall/shared/money';
import type { Clawback, SellerOrderRow } from '../../orders';

type SellerOrderAmounts = Pick<
  SellerOrderRow,
  | 'total'
  | 'commission'
  | 'platformFunded'
  | 'refunded'
  | 'disputed'
  | 'commissionReturned'
  | 'fundingReturned'
>;

/** What remains of a seller order after its refunds and disputes. */
export function remainingOf(sellerOrder: SellerOrderAmounts): Clawback {
  return {
    amount: Math.max(0, sellerOrder.total - sellerOrder.refunded - sellerOrder.disputed),
    commission: sellerOrder.commission - sellerOrder.commissionReturned,
    platformFunded: sellerOrder.platformFunded - sellerOrder.fundingReturned,
  };
}

/**
 * Reverses commission and coupon funding in proportion: refunding a quarter of what remains returns
 * a quarter of each. The seller covers any amount above what remains.
 */
export function inProportion(
  sellerOrder: SellerOrderAmounts,
  amount: number,
  step: number,
): Clawback {
  const left = remainingOf(sellerOrder);
  if (amount >= left.amount) return { ...left, amount };
  const shareOf = (whole: number): number => proportion(whole, amount, left.amount, step);
  return clampToRemaining(sellerOrder, {
    amount,
    commission: shareOf(left.commission),
    platformFunded: shareOf(left.platformFunded),
  });
}

/** Clamps a clawback so that no party returns a negative amount, or more than they received. */
export function clampToRemaining(sellerOrder: SellerOrderAmounts, wanted: Clawback): Clawback {
  const left = remainingOf(sellerOrder);
  const amount = Math.min(wanted.amount, left.amount);

  const platformFunded = Math.min(wanted.platformFunded, left.platformFunded);
  const gross = amount + platformFunded;
  const least = gross - toCostSplit(left).sellerPart;
  const commission = Math.max(
    0,
    Math.min(Math.max(wanted.commission, least), left.commission, gross),
  );
  return { amount, commission, platformFunded };
}

/** Splits a refund or chargeback across a charge's seller orders, by what remains of each. */
export function splitClawback<Row extends SellerOrderAmounts>(
  sellerOrders: Row[],
  amount: number,
  step: number,
): { sellerOrder: Row; clawback: Clawback }[] {
  const left = sellerOrders.map((sellerOrder) => remainingOf(sellerOrder).amount);
  const covered = Math.min(amount, sum(left));
  const shares = split(covered, left, step);
  // A chargeback can exceed what remains. If it ignores an earlier refund, the excess goes to the
  // seller orders that were refunded. Otherwise it comes from the exchange rate, and all share it.
  const clawedBack = sellerOrders.map(({ refunded, disputed }) => refunded + disputed);
  const excesses = split(amount - covered, sum(clawedBack) > 0 ? clawedBack : left, step);
  return sellerOrders.flatMap((sellerOrder, index) => {
    const share = (shares[index] ?? 0) + (excesses[index] ?? 0);
    return share > 0 ? [{ sellerOrder, clawback: inProportion(sellerOrder, share, step) }] : [];
  });
}

export function toCostSplit({ amount, commission, platformFunded }: Clawback): Burden {
  return { amount, sellerPart: amount + platformFunded - commission, commission, platformFunded };
}
