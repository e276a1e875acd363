import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 5 * 60_000;

/** Answers the seconds that it took. */
export async function waitUntil(what: string, isSo: () => Promise<boolean>): Promise<number> {
  const began = performance.now();
  while (!(await isSo())) {
    if (performance.now() - began > PATIENCE_MS) throw new Error(`Waited in vain for ${what}.`);
    await sleep(100);
  }
  return (performance.now() - began) / 1000;
}
