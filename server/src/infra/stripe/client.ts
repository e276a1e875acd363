import Stripe from 'stripe';
import type { AppSettings } from '../config/app-settings';

export type StripeMode = 'sandbox' | 'test' | 'live';

export function stripeModeOf({ sandbox, stripe }: AppSettings): StripeMode {
  if (sandbox) return 'sandbox';
  return stripe.secretKey.includes('_live_') ? 'live' : 'test';
}

export function createStripe({ sandbox, stripe }: AppSettings): Stripe {
  const address = sandbox && new URL(sandbox.apiUrl);
  return new Stripe(stripe.secretKey, {
    // A buyer may be waiting, and the default is 80 seconds.
    timeout: 20_000,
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
