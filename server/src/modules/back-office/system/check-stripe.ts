import type { StripeCheck } from '@markethall/shared';
import Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { toFailureText } from './failure-text';

const TIMEOUT_MS = 3000;

type Outcome = Pick<StripeCheck, 'outcome' | 'failure'>;

export async function checkStripe(
  { stripe, now }: Deps,
  timeout = TIMEOUT_MS,
): Promise<StripeCheck> {
  const start = performance.now();
  const result = await stripe.v1.balance
    .retrieve({}, { timeout, maxNetworkRetries: 0 })
    .then((): Outcome => ({ outcome: 'answered', failure: null }), describeFailure);
  return {
    ...result,
    milliseconds: Math.round(performance.now() - start),
    checkedAt: now().toISOString(),
  };
}

function describeFailure(error: unknown): Outcome {
  const { StripeAuthenticationError, StripeConnectionError, StripeError } = Stripe.errors;
  if (error instanceof StripeConnectionError) return { outcome: 'no_answer', failure: null };
  // Omit the error's message, which quotes part of the API key.
  if (error instanceof StripeAuthenticationError) return { outcome: 'key_refused', failure: null };
  if (error instanceof StripeError)
    return { outcome: 'failed', failure: toFailureText(error.message) };
  throw error;
}
