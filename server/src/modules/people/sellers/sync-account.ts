import type { ShopBlocker } from '@markethall/shared';
import { and, eq, isNull, lt } from 'drizzle-orm';
import Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { sweeper } from '../../../infra/jobs/sweep';
import { isRefusal, onAccount } from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { nextSyncSequence } from '../../../infra/stripe/sync-sequence';
import { DAY } from '../../../infra/time';
import { paysCommission, readSettings } from '../../core';
import { ACCOUNT_SECTIONS, accountStateOf } from './account-state';
import { setBlocker } from './blockers';
import { ensureAccount, WaitingForSetUp } from './create-account';
import { findSeller, getSeller } from './queries';
import { sellers, type SellerRow } from './tables';

const { StripePermissionError } = Stripe.errors;

/** How many waiting shops a request retries itself. The sweeper retries the others. */
const MOST_RETRIED = 10;

/**
 * Copies the connected account's current state from Stripe. `suspected` is a blocker that something
 * points to, and that this then verifies.
 */
export async function syncAccount(
  deps: Deps,
  seller: SellerRow,
  suspected = seller.blocker,
): Promise<void> {
  const { db, stripe } = deps;
  const { stripeAccountId } = await ensureAccount(deps, seller);
  const syncSequence = await nextSyncSequence(db);
  const isLost = suspected === 'disconnected' && (await hasLostAccess(stripe, stripeAccountId));
  const account = isLost ? null : await readAccount(stripe, stripeAccountId);
  const pays = paysCommission((await readSettings(db)).platformAccount, seller.country);

  await db.transaction(async (tx) => {
    const [saved] = await tx
      .update(sellers)
      .set({
        ...(account && accountStateOf(account)),
        syncSequence,
        ...(account?.closed && { nextCheckAt: null }),
      })
      .where(and(eq(sellers.id, seller.id), lt(sellers.syncSequence, syncSequence)))
      .returning({ blocker: sellers.blocker });
    if (!saved) return;
    // Where Stripe might allow the fee, a shop stays open until Stripe has refused it.
    const wasRefused = [suspected, saved.blocker].includes('country');
    const isAbroad = pays === 'no' || (pays === 'unlikely' && wasRefused);
    const blocker: ShopBlocker | null = !account ? 'disconnected' : isAbroad ? 'country' : null;
    await setBlocker(deps, tx, seller.id, blocker);
  });
}

/** Returns null if the platform has lost access to the account. */
async function readAccount(stripe: Stripe, id: string): Promise<Stripe.V2.Core.Account | null> {
  try {
    return await stripe.v2.core.accounts.retrieve(id, { include: ACCOUNT_SECTIONS });
  } catch (error) {
    const isDenied = error instanceof StripePermissionError || isRefusal(error);
    if (isDenied && (await hasLostAccess(stripe, id))) return null;
    throw error;
  }
}

async function hasLostAccess(stripe: Stripe, id: string): Promise<boolean> {
  try {
    await stripe.v1.balance.retrieve({}, onAccount(id));
    return false;
  } catch (error) {
    if (!(error instanceof StripePermissionError)) throw error;
    // If the key itself lacks permission, this throws too, and no shop is closed for it.
    await stripe.v1.balance.retrieve();
    return true;
  }
}

/** Called when Stripe refuses a shop's payment. Blocks the shop if it is the cause, and says so. */
export async function blockIfAtFault(
  deps: Deps,
  sellerId: string,
  error: unknown,
): Promise<boolean> {
  const isDenied = error instanceof StripePermissionError;
  // This refusal has no error code.
  const isAboutFee = isRefusal(error) && /application fees/i.test(error.message);
  if (!isDenied && !isAboutFee) return false;
  await syncAccount(
    deps,
    await getSeller(deps.db, sellerId),
    isDenied ? 'disconnected' : 'country',
  );
  return (await getSeller(deps.db, sellerId)).blocker !== null;
}

/** Tries again to create the accounts of the shops that wait for the platform's set-up. */
export async function retryWaitingShops(deps: Deps): Promise<void> {
  const waiting = await deps.db
    .select()
    .from(sellers)
    .where(eq(sellers.blocker, 'platform_setup'))
    .orderBy(sellers.id)
    .limit(MOST_RETRIED);
  // A shop that fails keeps waiting, which the checks then report.
  await Promise.allSettled(waiting.map((seller) => ensureAccount(deps, seller)));
}

async function syncByAccountId(
  deps: Deps,
  id: string | null,
  suspected?: ShopBlocker,
): Promise<void> {
  if (!id) return;
  const [seller] = await deps.db.select().from(sellers).where(eq(sellers.stripeAccountId, id));
  if (seller) await syncAccount(deps, seller, suspected);
}

export const accountChangedJob: Job<StripeHint> = {
  name: 'sellers.account-changed',
  title: 'shop',
  run: (deps, { objectId }) => syncByAccountId(deps, objectId),
};

export const accessChangedJob: Job<StripeHint> = {
  name: 'sellers.access-changed',
  title: 'shop',
  run: (deps, { account }) => syncByAccountId(deps, account, 'disconnected'),
};

export const accessDeniedJob: Job<{ account: string }> = {
  name: 'sellers.access-denied',
  title: 'shop',
  on: ['stripe.access_denied'],
  run: (deps, { account }) => syncByAccountId(deps, account, 'disconnected'),
};

/** The shop may have products by now, so it is kept. */
function giveUpOnAccount(deps: Deps, id: string): Promise<void> {
  return deps.db.transaction(async (tx) => {
    const { rowCount } = await tx
      .update(sellers)
      .set({ nextCheckAt: null })
      .where(and(eq(sellers.id, id), isNull(sellers.stripeAccountId)));
    if (rowCount === 1) await setBlocker(deps, tx, id, 'account_refused');
  });
}

export const checkAccountJob: Job<{ id: string }> = {
  name: 'sellers.check-account',
  title: 'shop',
  pool: 'background',
  async run(deps, { id }) {
    const seller = await findSeller(deps.db, id);
    if (!seller) return;
    try {
      await syncAccount(deps, seller);
    } catch (err) {
      if (err instanceof WaitingForSetUp) return;
      if (seller.stripeAccountId || !isRefusal(err)) throw err;
      deps.log.warn({ err, sellerId: id }, 'Stripe refused to create a connected account');
      await giveUpOnAccount(deps, id);
    }
  },
};

/** Stripe can restrict an account at any time, so even active accounts are checked daily. */
export const sweepAccountsJob = sweeper({
  name: 'sellers.sweep',
  table: sellers,
  check: checkAccountJob,
  longestPauseMs: DAY,
});
