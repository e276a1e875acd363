// A period's money can go back to the buyer as credit, or by a refund or a chargeback, but only once.
import { proportion, sum } from '@markethall/shared/money';
import type { PaidPeriod } from './paid-periods';

export interface PeriodCredit extends Pick<PaidPeriod, 'orders' | 'credited'> {
  /** How much of its credit has already been removed from the customer's balance. */
  withdrawn: number;
  /** Whether credit that was spent and then paid back is added to the next invoice. */
  recoversSpent: boolean;
}

interface Settlement {
  /** What `withdrawn` should be. */
  toWithdraw: number;
  /** The period's credit that has paid for later periods, and so can no longer be refunded. */
  spent: number;
}

/** `periods` are oldest first. The oldest credit is spent first, so `available` is the newest. */
export function settlePeriods<Period extends PeriodCredit>(
  periods: Period[],
  available: number,
): (Period & Settlement)[] {
  let left = available;
  return periods
    .toReversed()
    .map((period) => {
      const { orders, withdrawn, recoversSpent } = period;
      const paid = sum(orders.map(({ total }) => total));
      const paidBack = paid - sum(orders.map(remainingOn));
      // Any more came from the earlier period whose credit paid for this one.
      const credited = Math.max(0, Math.min(period.credited, paid));

      const inBalance = Math.max(0, Math.min(left, credited - withdrawn));
      left -= inBalance;
      const unspent = Math.min(credited, withdrawn + inBalance);
      const spent = credited - unspent;
      const spentAndPaidBack = recoversSpent ? Math.max(0, paidBack + spent - paid) : 0;
      return { ...period, spent, toWithdraw: Math.min(paidBack, unspent) + spentAndPaidBack };
    })
    .reverse();
}

/** The credit that paid for a period's refunded units, and so goes back to the buyer's balance. */
export function creditToRestore(period: PaidPeriod, step: number): number {
  const { orders, credited, paidWithCredit, units } = period;
  // A change of plan may have given some of it back already.
  const givenBack = Math.max(0, credited - sum(orders.map(({ total }) => total)));
  return proportion(Math.max(0, paidWithCredit - givenBack), units.refunded, units.ordered, step);
}

/** Spreads a period's spent credit over its orders, and returns those whose share has changed. */
export function spreadSpent({
  orders,
  spent,
}: Pick<PaidPeriod, 'orders'> & Settlement): { id: string; creditSpent: number }[] {
  let left = spent;
  return orders.flatMap((order) => {
    const creditSpent = Math.min(left, remainingOn(order));
    left -= creditSpent;
    return creditSpent === order.creditSpent ? [] : [{ id: order.id, creditSpent }];
  });
}

function remainingOn({ total, refunded, disputed }: PaidPeriod['orders'][number]): number {
  return Math.max(0, total - refunded - disputed);
}
