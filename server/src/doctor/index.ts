import type { Finding } from '@markethall/shared';
import { errorMessageOf } from '../modules/back-office';
import { tryFrenchAccount, tryLongAmounts } from './limits';
import { expireSession, sellDirectly, sellThroughPlatform, subscribe } from './sales';
import { syncProduct, onboardSeller } from './seller';
import type { Walk } from './walk';

/** Onboards a seller and makes test sales, reporting whether each assumption about Stripe holds. */
export async function walkThroughStripe(
  options: Omit<Walk, 'expect' | 'note'>,
  report: (finding: Finding) => void,
): Promise<void> {
  const fault = (text: string): void => report({ level: 'fault', text });
  const walk: Walk = {
    ...options,
    expect: (assumption, holds) =>
      holds
        ? report({ level: 'ok', text: `${assumption}.` })
        : fault(`Expected, but not true in Stripe: ${assumption}.`),
    note: (observation) => report({ level: 'ok', text: `Observed: ${observation}.` }),
  };
  const reportFailure = (what: string) => (error: unknown) =>
    fault(`${what} failed: ${errorMessageOf(error)}`);

  const account = await onboardSeller(walk).catch(reportFailure('Onboarding'));
  if (!account) return;
  const steps = {
    'Syncing a product': syncProduct,
    'Expiring a Checkout Session': expireSession,
    'Trying large amounts': tryLongAmounts,
    'Creating an account in France': tryFrenchAccount,
    'A direct charge': sellDirectly,
    ...(walk.connectMode === 'platform' && { 'A sale with a transfer': sellThroughPlatform }),
    'A subscription': subscribe,
  };
  for (const [what, step] of Object.entries(steps))
    await step(walk, account).catch(reportFailure(what));
}
