import { causeOf, fault, type Finding, ok } from '../findings';
import { expirePage, sellDirectly, sellThroughPlatform, subscribe } from './sales';
import { copyProduct, onboardSeller } from './seller';
import type { Walk } from './walk';

/** Makes the calls of a seller's and a sale's life, and reports each assumption as it is tried. */
export async function walkThroughStripe(
  options: Omit<Walk, 'expect'>,
  report: (finding: Finding) => void,
): Promise<void> {
  const walk: Walk = {
    ...options,
    expect: (assumption, holds) =>
      report(holds ? ok(`${assumption}.`) : fault(`Not so at Stripe: ${assumption}.`)),
  };
  const brokeOff = (what: string) => (error: unknown) =>
    report(fault(`${what} broke off: ${causeOf(error)}`));

  const account = await onboardSeller(walk).catch(brokeOff('Onboarding'));
  if (!account) return;
  const steps = {
    'Copying a product': copyProduct,
    'Closing a page': expirePage,
    'A direct sale': sellDirectly,
    ...(walk.connectMode === 'platform' && { 'A sale with a transfer': sellThroughPlatform }),
    'A subscription': subscribe,
  };
  for (const [what, step] of Object.entries(steps)) await step(walk, account).catch(brokeOff(what));
}
