import type { ConnectMode } from '@markethall/shared';
import { setTimeout as sleep } from 'node:timers/promises';
import type Stripe from 'stripe';
import { isRefusal } from '../../infra/stripe/client';

const PATIENCE_MS = 15 * 60_000;

/** What the steps of the walk through a test account work with. */
export interface Walk {
  stripe: Stripe;
  currency: string;
  connectMode: ConnectMode;
  /** Asks the person at the terminal to do something on one of Stripe's pages. */
  ask: (what: string, url: string) => void | Promise<void>;
  /** Reports one assumption, as holding or not. */
  expect: (assumption: string, holds: boolean) => void;
}

export const RETURN_URL = 'https://example.com/markethall-doctor';

/** In Stripe's units: over the minimum of most currencies, and whole in all of them. */
export const PRICE = 100_000;
export const COMMISSION = PRICE / 10;

export async function waitFor<Found>(
  what: string,
  look: () => Promise<Found | null | undefined | false>,
): Promise<Found> {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(2000)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

/** Null if it went through. */
export function refusalOf(call: Promise<unknown>): Promise<{ code?: string } | null> {
  return call.then(
    () => null,
    (error: unknown) => {
      if (!isRefusal(error)) throw error;
      return error;
    },
  );
}
