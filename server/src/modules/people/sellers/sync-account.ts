import { and, eq, lt } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { sweeper } from '../../../infra/jobs/sweep';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { nextSyncSequence } from '../../../infra/stripe/sync-sequence';
import { DAY } from '../../../infra/time';
import { ACCOUNT_SECTIONS, accountStateOf } from './account-state';
import { ensureAccount } from './create-account';
import { findSeller } from './queries';
import { sellers, type SellerRow } from './tables';

/** Copies the connected account's current state from Stripe. */
export async function syncAccount(deps: Deps, seller: SellerRow): Promise<void> {
  const { db, stripe } = deps;
  const { stripeAccountId } = await ensureAccount(deps, seller);
  const syncSequence = await nextSyncSequence(db);
  const account = await stripe.v2.core.accounts.retrieve(stripeAccountId, {
    include: ACCOUNT_SECTIONS,
  });

  await db
    .update(sellers)
    .set({ ...accountStateOf(account), syncSequence, ...(account.closed && { nextCheckAt: null }) })
    .where(and(eq(sellers.id, seller.id), lt(sellers.syncSequence, syncSequence)));
}

export const accountChangedJob: Job<StripeHint> = {
  name: 'sellers.account-changed',
  title: 'shop',
  async run(deps, { objectId }) {
    const [seller] = await deps.db
      .select()
      .from(sellers)
      .where(eq(sellers.stripeAccountId, objectId));
    if (seller) await syncAccount(deps, seller);
  },
};

export const checkAccountJob: Job<{ id: string }> = {
  name: 'sellers.check-account',
  title: 'shop',
  pool: 'background',
  async run(deps, { id }) {
    const seller = await findSeller(deps.db, id);
    if (seller) await syncAccount(deps, seller);
  },
};

/** Stripe can restrict an account at any time, so even active accounts are checked daily. */
export const sweepAccountsJob = sweeper({
  name: 'sellers.sweep',
  table: sellers,
  check: checkAccountJob,
  longestPauseMs: DAY,
});
