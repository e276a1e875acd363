// A chargeback can take a shop's Stripe balance below zero. Stripe recovers that from the shop's
// next sales, and from the platform if there are none. In `seller` mode Stripe bears the loss.
import { eq } from 'drizzle-orm';
import Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import type { Job } from '../../../infra/jobs/job';
import { startWaiting, sweeper } from '../../../infra/jobs/sweep';
import { HOUR } from '../../../infra/time';
import { readBalances } from '../payouts/queries';
import { negativeBalances } from './tables';

export async function syncNegativeBalance(deps: Deps, id: string): Promise<void> {
  if (deps.connectMode !== 'platform') return;
  const balances = await readBalances(deps, id).catch((error: unknown) => {
    // The account is closed to us, so what we last knew is all that we can know.
    if (error instanceof Stripe.errors.StripePermissionError) return null;
    throw error;
  });
  if (!balances) return;
  const negative = balances.find(({ available, pending }) => available + pending < 0);
  if (!negative)
    return void (await deps.db.delete(negativeBalances).where(eq(negativeBalances.id, id)));

  const state = { amount: -(negative.available + negative.pending), currency: negative.currency };
  await deps.db.transaction(async (tx) => {
    const { rowCount } = await tx
      .insert(negativeBalances)
      .values({ id, ...state, ...startWaiting(deps.now()) })
      .onConflictDoNothing();
    if (rowCount) await publish(deps, tx, { type: 'balance.negative', data: { sellerId: id } });
    else await tx.update(negativeBalances).set(state).where(eq(negativeBalances.id, id));
  });
}

export const checkBalanceJob: Job<{ id: string }> = {
  name: 'risk.check-balance',
  title: 'shop',
  run: (deps, { id }) => syncNegativeBalance(deps, id),
};

export const balanceMovedJob: Job<{ sellerId: string } | { sellerIds: string[] }> = {
  name: 'risk.balance-moved',
  title: 'shop',
  on: [
    'dispute.created',
    'dispute.updated',
    'dispute.closed',
    'refund.succeeded',
    'balance.adjusted',
  ],
  async run({ db, jobs, connectMode }, data) {
    if (connectMode !== 'platform') return;
    // One lane for each shop, so that an older reading cannot replace a newer one.
    for (const id of 'sellerId' in data ? [data.sellerId] : data.sellerIds)
      await jobs.enqueue(db, checkBalanceJob, { id }, { lane: `balance:${id}` });
  },
};

export const sweepBalancesJob = sweeper({
  name: 'risk.sweep-balances',
  table: negativeBalances,
  check: checkBalanceJob,
  longestPauseMs: HOUR,
});
