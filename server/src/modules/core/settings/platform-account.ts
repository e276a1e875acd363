import { SELLER_COUNTRIES } from '@markethall/shared';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { marketplaceSettings, type MarketplaceRow, type PlatformAccount } from './tables';

const EEA =
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK';

/** Stripe allows transfers between these countries. Elsewhere it allows only domestic ones. */
const CROSS_BORDER_COUNTRIES = new Set([...EEA.split(' '), 'US', 'GB', 'CA', 'CH']);

/** Missing from Stripe's list of the countries that have separate charges and transfers. */
const COUNTRIES_WITHOUT_TRANSFERS = new Set(['GI', 'HK', 'TH']);

/** Stripe is known to refuse a foreign platform's application fee in these countries. */
const REFUSE_FOREIGN_FEES = ['BR', 'MX', 'MY'];

/** Application fees are reported not to cross these countries' borders, in either direction. */
const DOMESTIC_FEES_ONLY = [...REFUSE_FOREIGN_FEES, 'IN', 'SG', 'TH'];

/** Whether a shop in this country can pay the platform's commission. */
export function paysCommission(
  platform: PlatformAccount | null,
  country: string,
): 'yes' | 'unlikely' | 'no' {
  const home = platform?.country;
  if (!home || home === country) return 'yes';
  if (REFUSE_FOREIGN_FEES.includes(country)) return 'no';
  return [home, country].some((one) => DOMESTIC_FEES_ONLY.includes(one)) ? 'unlikely' : 'yes';
}

/** The countries in which a new shop can open. */
export function sellerCountriesOf(platform: PlatformAccount | null): string[] {
  return SELLER_COUNTRIES.filter((country) => paysCommission(platform, country) === 'yes');
}

export function hasTransfers({ country }: PlatformAccount): boolean {
  return !COUNTRIES_WITHOUT_TRANSFERS.has(country);
}

interface Payee {
  country: string;
  transfersEnabled: boolean;
}

/** Whether the platform can transfer funds from its own charges to this shop. */
export function canTransferTo(
  { connectMode, platformAccount }: MarketplaceRow,
  { country, transfersEnabled }: Payee,
): boolean {
  if (connectMode !== 'platform' || !transfersEnabled) return false;
  if (!platformAccount?.settlesInOurCurrency || !hasTransfers(platformAccount)) return false;
  const home = platformAccount.country;
  return (
    home === country || (CROSS_BORDER_COUNTRIES.has(home) && CROSS_BORDER_COUNTRIES.has(country))
  );
}

/** Whether a one-time online sale by this shop is held until delivery, and so is protected. */
export function holdsFundsOf(settings: MarketplaceRow, seller: Payee): boolean {
  return settings.holdsFunds && canTransferTo(settings, seller);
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

async function savePlatformAccount(deps: Deps, options?: Stripe.RequestOptions): Promise<void> {
  const platformAccount = await readPlatformAccount(deps.stripe, deps.currency, options);
  await deps.db.update(marketplaceSettings).set({ platformAccount });
}

export const syncPlatformAccountJob: Job = {
  name: 'marketplace.note-platform',
  title: 'other',
  schedule: '40 2 * * *',
  pool: 'background',
  run: (deps) => savePlatformAccount(deps),
};

/**
 * Runs at start-up, which must not depend on Stripe, so a failure is retried by a job. Until the
 * account has been read, buyers pay each shop separately.
 */
export async function syncPlatformAccount(deps: Deps): Promise<void> {
  await savePlatformAccount(deps, { timeout: 2000, maxNetworkRetries: 0 }).catch((err: unknown) => {
    deps.log.warn({ err }, "Could not read the platform's Stripe account. A job will retry");
    return deps.jobs.enqueue(deps.db, syncPlatformAccountJob, undefined, {
      key: syncPlatformAccountJob.name,
    });
  });
}
