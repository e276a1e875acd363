import { messageOf } from '../../infra/stripe/client';

const LONGEST_FAILURE = 500;

/** Stripe quotes the start and the end of a key that it refuses. */
const STRIPE_KEY = /\b([sr]k_(?:test|live)_)[\w*]+/g;

/** An error's message, fit to show. */
export function toFailureText(message: string): string {
  return messageOf({ message }).replace(STRIPE_KEY, '$1…').slice(0, LONGEST_FAILURE);
}
