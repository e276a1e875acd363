import type { Burden } from '@markethall/shared';
import { proportion, split, sum } from '@markethall/shared/money';
import type { SellerOrderRow, Takeback } from '../../orders';

type Sale = Pick<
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
export function leftOf(sale: Sale): Takeback {
  return {
    amount: Math.max(0, sale.total - sale.refunded - sale.disputed),
    commission: sale.commission - sale.commissionReturned,
    platformFunded: sale.platformFunded - sale.fundingReturned,
  };
}

/** An amount takes back commission in proportion to what is left. The seller bears any excess. */
export function inProportion(sale: Sale, amount: number, step: number): Takeback {
  const left = leftOf(sale);
  if (amount >= left.amount) return { ...left, amount };
  const shareOf = (whole: number): number => proportion(whole, amount, left.amount, step);
  return withinLeft(sale, {
    amount,
    commission: shareOf(left.commission),
    platformFunded: shareOf(left.platformFunded),
  });
}

/** Bends a takeback, if it must, so that no one gives back less than nothing or more than they got. */
export function withinLeft(sale: Sale, wanted: Takeback): Takeback {
  const left = leftOf(sale);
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
export function shareOut<Part extends Sale>(
  parts: Part[],
  amount: number,
  step: number,
): { part: Part; takeback: Takeback }[] {
  const left = parts.map((part) => leftOf(part).amount);
  const covered = Math.min(amount, sum(left));
  const shares = split(covered, left, step);
  // A chargeback can ignore an earlier refund. Then it is that refund which is paid twice.
  // Without one, it is the exchange rate that has made it larger than the charge.
  const takenBack = parts.map(({ refunded, disputed }) => refunded + disputed);
  const excesses = split(amount - covered, sum(takenBack) > 0 ? takenBack : left, step);
  return parts.flatMap((part, index) => {
    const share = (shares[index] ?? 0) + (excesses[index] ?? 0);
    return share > 0 ? [{ part, takeback: inProportion(part, share, step) }] : [];
  });
}

export function toBurden({ amount, commission, platformFunded }: Takeback): Burden {
  return { amount, sellerPart: amount + platformFunded - commission, commission, platformFunded };
}
