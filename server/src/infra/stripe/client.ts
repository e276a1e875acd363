import Stripe from 'stripe';
import type { SandboxAddress } from '../config/app-settings';

export function createStripe(secretKey: string, sandbox: SandboxAddress | null): Stripe {
  const address = sandbox && new URL(sandbox.apiUrl);
  return new Stripe(secretKey, {
    // A buyer may be waiting. With the SDK's two retries, this stays under a proxy's usual minute.
    timeout: 15_000,
    telemetry: false,
    ...(address && { protocol: 'http', host: address.hostname, port: address.port }),
  });
}

/** Request options for a connected account. The SDK would send an empty id to the platform. */
export function onAccount(stripeAccountId: string | null): { stripeAccount: string } {
  if (!stripeAccountId) throw new Error('This call needs a connected account.');
  return { stripeAccount: stripeAccountId };
}

export function onAccountOrPlatform(stripeAccountId: string | null): Stripe.RequestOptions {
  return stripeAccountId === null ? {} : onAccount(stripeAccountId);
}

/** Whether Stripe understood a request and said no, so that sending it again is pointless. */
export function isRefusal(error: unknown): error is Stripe.errors.StripeInvalidRequestError {
  return error instanceof Stripe.errors.StripeInvalidRequestError;
}

/**
 * Whether Stripe answered with the 5xx that it has stored for this idempotency key, as it will for
 * a day. That try is over, but may have worked: look for its result, and only then use a new key.
 */
export function isStoredFailure(error: unknown): boolean {
  return (
    error instanceof Stripe.errors.StripeAPIError &&
    Number(error.statusCode) >= 500 &&
    error.headers?.['idempotent-replayed'] === 'true'
  );
}

/** Stripe's own words, without the request's id that the SDK puts before them. */
export function messageOf({ message }: Pick<Error, 'message'>): string {
  return message.replace(/^\[req_\w+\]\s*/, '');
}

export function idOf(reference: string | { id: string }): string {
  return typeof reference === 'string' ? reference : reference.id;
}

/** A field that the request asked Stripe to expand. */
export function expanded<Value extends object>(
  field: string | Value | null | undefined,
): Value | null {
  if (typeof field === 'string') throw new Error(`Stripe did not expand ${field}.`);
  return field ?? null;
}

/** Every page of a list. */
export async function listAll<Item>(list: AsyncIterable<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of list) items.push(item);
  return items;
}
