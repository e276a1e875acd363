import type { AppSettings } from '../../../infra/config/app-settings';
import type { Database } from '../../../infra/db/database';
import { StartupError } from '../../../infra/startup-error';
import { stripeModeOf, type StripeMode } from '../../../infra/stripe/mode';
import { readSettings } from './queries';
import { marketplaceSettings, type MarketplaceRow } from './tables';

const STRIPE_MODE_NAMES: Record<StripeMode, string> = {
  sandbox: 'the sandbox',
  test: 'a Stripe test key',
  live: 'a live Stripe key',
};

/** Stores the currency and the modes on first start, and refuses to start if they change later. */
export async function openMarketplace(
  db: Database,
  settings: AppSettings,
): Promise<MarketplaceRow> {
  const { currency, connectMode } = settings;
  const stripeMode = stripeModeOf(settings);
  await db
    .insert(marketplaceSettings)
    .values({ currency: currency ?? 'usd', connectMode: connectMode ?? 'platform', stripeMode })
    .onConflictDoNothing();

  const stored = await readSettings(db);
  if (currency && currency !== stored.currency) {
    throw conflict(`CURRENCY=${stored.currency}`, `CURRENCY=${currency}`);
  }
  if (connectMode && connectMode !== stored.connectMode) {
    throw conflict(`CONNECT_MODE=${stored.connectMode}`, `CONNECT_MODE=${connectMode}`);
  }
  if (stripeMode !== stored.stripeMode) {
    throw conflict(STRIPE_MODE_NAMES[stored.stripeMode], STRIPE_MODE_NAMES[stripeMode]);
  }
  if (stripeMode === 'live' && stored.demoSignIns.length > 0) {
    throw conflict("the demo's accounts", STRIPE_MODE_NAMES.live);
  }
  return stored;
}

function conflict(stored: string, wanted: string): StartupError {
  return new StartupError(
    `This marketplace was set up with ${stored}, so ${wanted} needs a new DATA_DIR or DATABASE_URL.`,
  );
}
