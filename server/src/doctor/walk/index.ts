import { errorMessageOf, fault, type Finding, ok } from '../findings';
import { expireSession, sellDirectly, sellThroughPlatform, subscribe } from './sales';
import { syncProduct, onboardSeller } from './seller';
import type { Walk } from './walk';

/** Onboards a seller and makes test sales, reporting whether each assumption about Stripe holds. */
export async function walkThroughStripe(
  options: Omit<Walk, 'expect'>,
  report: (finding: Finding) => void,
): Promise<void> {
  const walk: Walk = {
    ...options,
    expect: (assumption, holds) =>
      report(
        holds ? ok(`${assumption}.`) : fault(`Expected, but not true in Stripe: ${assumption}.`),
      ),
  };
  const reportFailure = (what: string) => (error: unknown) =>
    report(fault(`${what} failed: ${errorMessageOf(error)}`));

  const account = await onboardSeller(walk).catch(reportFailure('Onboarding'));
  if (!account) return;
  const steps = {
    'Syncing a product': syncProduct,
    'Expiring a Checkout Session': expireSession,
    'A direct charge': sellDirectly,
    ...(walk.connectMode === 'platform' && { 'A sale with a transfer': sellThroughPlatform }),
    'A subscription': subscribe,
  };
  for (const [what, step] of Object.entries(steps))
    await step(walk, account).catch(reportFailure(what));
}
