import { PLATFORM, type Sandbox } from '../context';
import { invalid } from '../errors';
import { newRow } from '../ids';
import { balancesOf, post } from '../money/balance';
import { payableOf } from '../money/currencies';
import { emit } from '../webhooks/events';
import { balanceSettingsOf } from './balance-settings';
import type { PayoutRow } from './rows';
import { renderPayout } from './view';

/** Pays every account whose schedule is not manual, as if its next payout were due. */
export function runAutomaticPayouts(sandbox: Sandbox): PayoutRow[] {
  const owners = [PLATFORM, ...sandbox.store.accounts.where('owner', PLATFORM).map(({ id }) => id)];
  return owners.flatMap((owner) => {
    const { schedule, minimums } = balanceSettingsOf(sandbox, owner);
    return schedule.interval === 'manual' ? [] : payOut(sandbox, owner, minimums);
  });
}

/** Pays out the balance above the minimum, including pending funds: one payout per currency. */
export function payOut(
  sandbox: Sandbox,
  owner: string,
  minimums: Record<string, number> = {},
): PayoutRow[] {
  return balancesOf(sandbox, owner).flatMap(({ available, pending, currency }) => {
    const amount = payableOf(available + pending - (minimums[currency] ?? 0), currency);
    return amount > 0 ? makePayout(sandbox, owner, amount, currency) : [];
  });
}

export function failPayout(sandbox: Sandbox, paid: PayoutRow): PayoutRow {
  if (paid.status === 'failed') throw invalid('This payout has already failed.');
  const { id, owner, amount, currency } = paid;
  const credit = post(sandbox, {
    owner,
    type: 'payout_failure',
    amount,
    currency,
    source: id,
    availableOn: sandbox.clock.now(),
  });
  const payout = sandbox.store.payouts.update(paid, {
    status: 'failed',
    failureBalanceTransaction: credit.id,
  });
  emit(sandbox, owner, 'payout.failed', renderPayout(payout));
  return payout;
}

function makePayout(sandbox: Sandbox, owner: string, amount: number, currency: string): PayoutRow {
  const { funds, payouts } = sandbox.store;
  const row = newRow(sandbox, 'po', owner);
  const today = { owner, currency, source: row.id, availableOn: row.created };

  // Advance each day's pending funds to today, so they do not become available a second time.
  for (const day of funds.where('owner', owner)) {
    if (day.currency !== currency || day.availableOn <= row.created || day.amount === 0) continue;
    post(sandbox, { ...today, type: 'advance', amount: day.amount });
    post(sandbox, {
      ...today,
      type: 'advance_funding',
      amount: -day.amount,
      availableOn: day.availableOn,
    });
  }
  const debit = post(sandbox, { ...today, type: 'payout', amount: -amount });

  const pending = payouts.put({
    ...row,
    amount,
    currency,
    status: 'pending',
    balanceTransaction: debit.id,
    failureBalanceTransaction: null,
  });
  emit(sandbox, owner, 'payout.created', renderPayout(pending));
  const payout = payouts.update(pending, { status: 'paid' });
  emit(sandbox, owner, 'payout.paid', renderPayout(payout));
  return payout;
}
