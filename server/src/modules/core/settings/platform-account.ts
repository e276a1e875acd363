import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { marketplaceSettings, type MarketplaceRow, type PlatformAccount } from './tables';

const EEA =
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK';

/** Stripe allows transfers between these countries. Elsewhere it allows only domestic ones. */
const OPEN_BORDERS = new Set([...EEA.split(' '), 'US', 'GB', 'CA', 'CH']);

/** Whether the platform can transfer funds from its own charges to a shop in this country. */
export function canTransferTo({ platformAccount }: MarketplaceRow, country: string): boolean {
  if (!platformAccount?.settlesInOurCurrency) return false;
  const home = platformAccount.country;
  return home === country || (OPEN_BORDERS.has(home) && OPEN_BORDERS.has(country));
}

export async function readPlatformAccount(
  stripe: Stripe,
  currency: string,
  options?: Stripe.RequestOptions,
): Promise<PlatformAccount> {
  const account = await stripe.v1.accounts.retrieveCurrent({}, options);
  // A platform with a bank account in another currency holds a balance in that currency too.
  const settlesInOurCurrency =
    (account.default_currency ?? currency) === currency ||
    (await stripe.v1.balance.retrieve({}, options)).available.some(
      (funds) => funds.currency === currency,
    );
  return { country: account.country ?? '', settlesInOurCurrency };
}

async function notePlatform(deps: Deps, options?: Stripe.RequestOptions): Promise<void> {
  const platformAccount = await readPlatformAccount(deps.stripe, deps.currency, options);
  await deps.db.update(marketplaceSettings).set({ platformAccount });
}

export const notePlatformJob: Job = {
  name: 'marketplace.note-platform',
  title: 'other',
  schedule: '40 2 * * *',
  pool: 'background',
  run: (deps) => notePlatform(deps),
};

/**
 * Runs at start-up, which must not depend on Stripe, so a failure is retried by a job. Until the
 * account has been read, buyers pay each shop separately.
 */
export async function watchPlatform(deps: Deps): Promise<void> {
  await notePlatform(deps, { timeout: 2000, maxNetworkRetries: 0 }).catch((err: unknown) => {
    deps.log.warn({ err }, "A job will read the platform's Stripe account");
    return deps.jobs.enqueue(deps.db, notePlatformJob, undefined, { key: notePlatformJob.name });
  });
}
