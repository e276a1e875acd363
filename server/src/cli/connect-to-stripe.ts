import Stripe from 'stripe';
import { externalSandboxOf } from '../infra/config/payments';
import type { Variables } from '../infra/config/variables';
import { redact } from '../infra/redact';
import { StartupError } from '../infra/startup-error';
import { createStripe, messageOf } from '../infra/stripe/client';

/** For commands that need only the secret key, and may run before the webhook secrets exist. */
export async function withStripe(
  variables: Variables,
  work: (stripe: Stripe) => Promise<void>,
): Promise<void> {
  const { STRIPE_SECRET_KEY: key } = variables;
  if (!key) throw new StartupError('This command needs STRIPE_SECRET_KEY. Set it and try again.');
  await work(createStripe(key, externalSandboxOf(variables))).catch((error: unknown) => {
    if (!(error instanceof Stripe.errors.StripeError)) throw error;
    throw new StartupError(`A Stripe request failed: ${redact(messageOf(error))}`);
  });
}
