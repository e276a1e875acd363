import Stripe from 'stripe';
import type { SandboxAddress } from '../config/app-settings';

export function createStripe(secretKey: string, sandbox: SandboxAddress | null): Stripe {
  const address = sandbox && new URL(sandbox.apiUrl);
  return new Stripe(secretKey, {
    // A buyer may be waiting. Even with the SDK's two retries, this fits a 60-second proxy timeout.
    timeout: 15_000,
    telemetry: false,
    ...(address && { protocol: 'http', host: address.hostname, port: address.port }),
  });
}

/** Request options for a connected account. With an empty id, the SDK would call the platform's. */
export function onAccount(stripeAccountId: string | null): { stripeAccount: string } {
  if (!stripeAccountId) throw new Error('This call needs a connected account.');
  return { stripeAccount: stripeAccountId };
}

export function onAccountOrPlatform(stripeAccountId: string | null): Stripe.RequestOptions {
  return stripeAccountId === null ? {} : onAccount(stripeAccountId);
}

/** Whether Stripe rejected a request as invalid, so that retrying it is pointless. */
export function isRefusal(error: unknown): error is Stripe.errors.StripeInvalidRequestError {
  return error instanceof Stripe.errors.StripeInvalidRequestError;
}

/** The connected account that Stripe says the platform has no access to. Only the message names it. */
export function lostAccountOf(error: unknown): string | undefined {
  const isLost =
    error instanceof Stripe.errors.StripePermissionError && error.code === 'account_invalid';
  return isLost ? /\bacct_\w+/.exec(error.message)?.[0] : undefined;
}

/**
 * Whether Stripe replayed a 5xx response, which it caches under the idempotency key for 24 hours.
 * The original request may still have succeeded, so check for its result before using a new key.
 */
export function isStoredFailure(error: unknown): boolean {
  return (
    error instanceof Stripe.errors.StripeAPIError &&
    Number(error.statusCode) >= 500 &&
    error.headers?.['idempotent-replayed'] === 'true'
  );
}

/** Whether a request can only get a different answer under a new idempotency key. */
export function isKeySpent(error: unknown): boolean {
  return isStoredFailure(error) || error instanceof Stripe.errors.StripeIdempotencyError;
}

/** Stripe's error message, without the request id that the SDK puts in front of it. */
export function messageOf({ message }: Pick<Error, 'message'>): string {
  return message.replace(/^\[req_\w+\]\s*/, '');
}

export function idOf(reference: string | { id: string }): string {
  return typeof reference === 'string' ? reference : reference.id;
}

/** Returns a field that the request asked Stripe to expand, and throws if it is only an id. */
export function expanded<Value extends object>(
  field: string | Value | null | undefined,
): Value | null {
  if (typeof field === 'string') throw new Error(`Stripe did not expand ${field}.`);
  return field ?? null;
}

/** Fetches every page of a list. */
export async function listAll<Item>(list: AsyncIterable<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of list) items.push(item);
  return items;
}
