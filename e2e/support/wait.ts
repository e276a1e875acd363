import { setTimeout as sleep } from 'node:timers/promises';

const TIMEOUT_MS = 5 * 60_000;

/** Polls until `isDone` is true, and returns the seconds waited. */
export async function waitUntil(what: string, isDone: () => Promise<boolean>): Promise<number> {
  const began = performance.now();
  while (!(await isDone())) {
    if (performance.now() - began > TIMEOUT_MS) throw new Error(`Timed out waiting for ${what}.`);
    await sleep(100);
  }
  return (performance.now() - began) / 1000;
}
