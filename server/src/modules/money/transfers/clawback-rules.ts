import type { Burden } from '@markethall/shared';
import { proportion, split, sum } from '@markethall/shared/money';
import type { SellerOrderRow, Clawback } from '../../orders';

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

/** What refunds and disputes have left of a seller order. */
export function leftOf(sellerOrder: SellerOrderAmounts): Clawback {
  return {
    amount: Math.max(0, sellerOrder.total - sellerOrder.refunded - sellerOrder.disputed),
    commission: sellerOrder.commission - sellerOrder.commissionReturned,
    platformFunded: sellerOrder.platformFunded - sellerOrder.fundingReturned,
  };
}

/** An amount takes back commission in proportion to what is left. The seller bears any excess. */
export function inProportion(
  sellerOrder: SellerOrderAmounts,
  amount: number,
  step: number,
): Clawback {
  const left = leftOf(sellerOrder);
  if (amount >= left.amount) return { ...left, amount };
  const shareOf = (whole: number): number => proportion(whole, amount, left.amount, step);
  return withinLeft(sellerOrder, {
    amount,
    commission: shareOf(left.commission),
    platformFunded: shareOf(left.platformFunded),
  });
}

/** Bends a takeback, if it must, so that no one gives back less than nothing or more than they got. */
export function withinLeft(sellerOrder: SellerOrderAmounts, wanted: Clawback): Clawback {
  const left = leftOf(sellerOrder);
  const amount = Math.min(wanted.amount, left.amount);

  const platformFunded = Math.min(wanted.platformFunded, left.platformFunded);
  const gross = amount + platformFunded;
  const least = gross - toBurden(left).sellerPart;
  const commission = Math.max(
    0,
    Math.min(Math.max(wanted.commission, least), left.commission, gross),
  );
  return { amount, commission, platformFunded };
}

/** Splits what was taken from one charge over its seller orders, by what is left of each. */
export function shareOut<Row extends SellerOrderAmounts>(
  sellerOrders: Row[],
  amount: number,
  step: number,
): { sellerOrder: Row; clawback: Clawback }[] {
  const left = sellerOrders.map((sellerOrder) => leftOf(sellerOrder).amount);
  const covered = Math.min(amount, sum(left));
  const shares = split(covered, left, step);
  // A chargeback can ignore an earlier refund. Then it is that refund which is paid twice.
  // Without one, it is the exchange rate that has made it larger than the charge.
  const clawedBack = sellerOrders.map(({ refunded, disputed }) => refunded + disputed);
  const excesses = split(amount - covered, sum(clawedBack) > 0 ? clawedBack : left, step);
  return sellerOrders.flatMap((sellerOrder, index) => {
    const share = (shares[index] ?? 0) + (excesses[index] ?? 0);
    return share > 0 ? [{ sellerOrder, clawback: inProportion(sellerOrder, share, step) }] : [];
  });
}

export function toBurden({ amount, commission, platformFunded }: Clawback): Burden {
  return { amount, sellerPart: amount + platformFunded - commission, commission, platformFunded };
}
