import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach } from '@jest/globals';
import Stripe from 'stripe';
import { startSandbox, type RunningSandbox } from '../index';
import { SANDBOX_SECRET_KEY, type SandboxOptions } from '../options';
import { startReceiver, type Received, type Receiver } from './receiver';

export const MARKETPLACE = 'http://localhost:3000';

export interface Harness {
  options: SandboxOptions;
  sandbox: RunningSandbox;
  receiver: Receiver;
  stripe: Stripe;
}

export function clientFor(url: string, key = SANDBOX_SECRET_KEY): Stripe {
  const { hostname: host, port } = new URL(url);
  return new Stripe(key, { host, port, protocol: 'http', telemetry: false, maxNetworkRetries: 0 });
}

/** Gives each test of the file a fresh sandbox. The fields are set once the test begins. */
export function useSandbox(): Harness {
  const harness = {} as Harness;
  beforeEach(async () => {
    const stateDir = mkdtempSync(join(tmpdir(), 'sandbox-'));
    harness.receiver = await startReceiver();
    harness.options = {
      host: '127.0.0.1',
      port: 0,
      marketplaceUrl: MARKETPLACE,
      stateDir,
      trafficLog: process.env.SANDBOX_TRAFFIC_LOG,
      webhooks: harness.receiver.webhooks,
    };
    await start(harness);
  });
  afterEach(async () => {
    await harness.sandbox.stop();
    await harness.receiver.close();
    rmSync(harness.options.stateDir, { recursive: true });
  });
  return harness;
}

export async function start(harness: Harness): Promise<void> {
  harness.sandbox = await startSandbox(harness.options);
  harness.stripe = clientFor(harness.sandbox.url);
}

export async function restart(harness: Harness): Promise<void> {
  await harness.sandbox.stop();
  await start(harness);
}

/** Calls one of the controls under /sandbox. */
export async function control(
  { sandbox }: Harness,
  method: 'GET' | 'POST' | 'PUT',
  path: string,
  body?: object,
): Promise<{ status: number; body: Record<string, unknown> }> {
  const response = await fetch(`${sandbox.url}/sandbox${path}`, {
    method,
    headers: { authorization: `Bearer ${SANDBOX_SECRET_KEY}` },
    body: body && JSON.stringify(body),
  });
  return { status: response.status, body: (await response.json()) as Record<string, unknown> };
}

/**
 * Waits for pending webhooks to be delivered, and returns the events received since the last call.
 */
export async function delivered(harness: Harness): Promise<Received[]> {
  await harness.sandbox.drainEvents();
  return harness.receiver.events.splice(0);
}

/** Like `delivered`, but returns only the types, sorted because events are sent concurrently. */
export async function deliveredTypes(harness: Harness): Promise<string[]> {
  return (await delivered(harness)).map(({ type }) => type).sort();
}

export interface Visited {
  status: number;
  location: string | null;
  text: string;
}

/** Opens a hosted page, or submits its form if `fields` is given. */
export async function visit(url: string | null, fields?: Record<string, string>): Promise<Visited> {
  if (!url) throw new Error('There is no page to visit.');
  const response = await fetch(url, {
    redirect: 'manual',
    ...(fields && { method: 'POST', body: new URLSearchParams(fields) }),
  });
  return {
    status: response.status,
    location: response.headers.get('location'),
    text: await response.text(),
  };
}
