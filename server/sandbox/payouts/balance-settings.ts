import type Stripe from 'stripe';
import { z } from 'zod';
import { noParams, operation, type Operation } from '../api/operation';
import { integer, list } from '../api/params';
import { PLATFORM, type Sandbox } from '../context';
import { invalid } from '../errors';
import { balancesOf, PENDING_DAYS } from '../money/balance';
import type { BalanceSettingsRow } from './rows';

const PATH = '/v1/balance_settings';

const schedule = z.strictObject({
  interval: z.enum(['daily', 'manual', 'monthly', 'weekly']),
  monthly_payout_days: list(integer(1, 31)).optional(),
  weekly_payout_days: list(
    z.enum(['monday', 'tuesday', 'wednesday', 'thursday', 'friday']),
  ).optional(),
});

const payouts = z
  .strictObject({ schedule, minimum_balance_by_currency: z.record(z.string(), integer()) })
  .partial();

export const balanceSettingsOperations: Operation[] = [
  operation('get', PATH, noParams, ({ sandbox, owner }) =>
    render(sandbox, balanceSettingsOf(sandbox, owner)),
  ),
  operation(
    'post',
    PATH,
    z.strictObject({ payments: z.strictObject({ payouts }) }),
    ({ sandbox, owner }, params) => {
      if (owner !== PLATFORM && sandbox.store.accounts.follow(owner).lossesCollector === 'stripe')
        throw invalid('Only the account itself can change its payout settings.');
      const before = balanceSettingsOf(sandbox, owner);
      const { schedule = before.schedule, minimum_balance_by_currency } = params.payments.payouts;
      const minimums = { ...before.minimums, ...minimum_balance_by_currency };
      return render(sandbox, sandbox.store.balanceSettings.put({ ...before, schedule, minimums }));
    },
  ),
];

export function balanceSettingsOf({ store, clock }: Sandbox, owner: string): BalanceSettingsRow {
  return (
    store.balanceSettings.find(owner, owner) ?? {
      id: owner,
      owner,
      created: clock.now(),
      schedule: { interval: 'daily' },
      minimums: {},
    }
  );
}

function render(
  sandbox: Sandbox,
  { owner, schedule, minimums }: BalanceSettingsRow,
): Stripe.BalanceSettings {
  return {
    object: 'balance_settings',
    payments: {
      debit_negative_balances: false,
      default_settlement_currency: balancesOf(sandbox, owner)[0]?.currency ?? 'usd',
      payouts: {
        automatic_transfer_rules_by_currency: null,
        minimum_balance_by_currency: minimums,
        schedule,
        statement_descriptor: null,
        status: 'enabled',
      },
      settlement_currencies: null,
      settlement_timing: { delay_days: PENDING_DAYS, start_of_day: null },
    },
  };
}
