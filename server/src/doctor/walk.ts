import type { ConnectMode } from '@markethall/shared';
import { setTimeout as sleep } from 'node:timers/promises';
import type Stripe from 'stripe';
import { isRefusal } from '../infra/stripe/client';

const WAIT_TIMEOUT_MS = 15 * 60_000;

/** What each step of `markethall doctor --stripe` is given. */
export interface Walk {
  stripe: Stripe;
  currency: string;
  connectMode: ConnectMode;
  /** Asks the person at the terminal to do something on one of Stripe's pages. */
  ask: (what: string, url: string) => void | Promise<void>;
  /** Reports whether one assumption about Stripe holds. */
  expect: (assumption: string, holds: boolean) => void;
  /** Reports what Stripe did where its documents conflict. Markethall handles either outcome. */
  note: (observation: string) => void;
}

export const RETURN_URL = 'https://example.com/markethall-doctor';

/** In Stripe's smallest unit. It exceeds most currencies' minimum charge, and is valid in all. */
export const PRICE = 100_000;
export const COMMISSION = PRICE / 10;

export async function waitFor<Found>(
  what: string,
  check: () => Promise<Found | null | undefined | false>,
): Promise<Found> {
  for (const end = Date.now() + WAIT_TIMEOUT_MS; Date.now() < end; await sleep(2000)) {
    const found = await check();
    if (found) return found;
  }
  throw new Error(`Timed out waiting for ${what}.`);
}

/** Returns Stripe's error if it rejected the call, or null if the call succeeded. */
export function refusalOf(
  call: Promise<unknown>,
): Promise<{ code?: string; message: string } | null> {
  return call.then(
    () => null,
    (error: unknown) => {
      if (!isRefusal(error)) throw error;
      return error;
    },
  );
}
