import type { StripeCheck } from '@markethall/shared';
import Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { toFailureText } from './failure-text';

const TIMEOUT_MS = 3000;

type Answer = Pick<StripeCheck, 'outcome' | 'failure'>;

export async function checkStripe(
  { stripe, now }: Deps,
  timeout = TIMEOUT_MS,
): Promise<StripeCheck> {
  const start = performance.now();
  const answer = await stripe.v1.balance
    .retrieve({}, { timeout, maxNetworkRetries: 0 })
    .then((): Answer => ({ outcome: 'answered', failure: null }), describeFailure);
  return {
    ...answer,
    milliseconds: Math.round(performance.now() - start),
    checkedAt: now().toISOString(),
  };
}

function describeFailure(error: unknown): Answer {
  const { StripeAuthenticationError, StripeConnectionError, StripeError } = Stripe.errors;
  if (error instanceof StripeConnectionError) return { outcome: 'no_answer', failure: null };
  // Omit the error's message, which quotes part of the API key.
  if (error instanceof StripeAuthenticationError) return { outcome: 'key_refused', failure: null };
  if (error instanceof StripeError)
    return { outcome: 'failed', failure: toFailureText(error.message) };
  throw error;
}
