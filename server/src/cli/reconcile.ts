import type { Reconciliation } from '@markethall/shared';
import { setTimeout as sleep } from 'node:timers/promises';
import { createDatabase, createPool } from '../infra/db/database';
import { createJobQueue } from '../infra/jobs/queue';
import { createLogger } from '../infra/log';
import { StartupError } from '../infra/startup-error';
import { getRun, startRun } from '../modules/back-office';
import { readSettings } from '../modules/core';
import { runUntilStopped } from './lifetime';
import { findDatabase } from './open-database';
import { loadSettings } from './preflight';

/** If nothing has been checked after this long, no worker is running. */
const WORKER_TIMEOUT_MS = 10 * 60_000;

/** Queues a reconciliation and prints its result. Exits with code 1 if there are differences. */
export function reconcile([days]: string[]): void {
  runUntilStopped(async (lifetime) => {
    if (days !== undefined && !/^[1-9]\d{0,3}$/.test(days)) {
      throw new StartupError(
        'DAYS must be a whole number from 1 to 9999. Omit it to reconcile everything.',
      );
    }
    const settings = loadSettings();
    const url = await findDatabase(settings);
    if (!url)
      throw new StartupError(`Markethall is not running in ${settings.dataDir}. Start it first.`);
    const pool = createPool(url, createLogger('silent'));
    lifetime.onStop(() => pool.end());

    const db = createDatabase(pool);
    const { currency } = await readSettings(db).catch(() => {
      throw new StartupError('Could not read the database. Start Markethall first.');
    });
    const id = await startRun(
      { db, jobs: createJobQueue([]), now: () => new Date() },
      Number(days) || undefined,
    );
    console.log('Comparing the ledger with Stripe…');

    const run = await waitFor(() => getRun({ db, currency }, id));
    if (run.failure) throw new StartupError(`Reconciliation failed: ${run.failure}`);
    console.log(report(run));
    if (run.differences.length > 0) process.exitCode = 1;
    lifetime.end();
  });
}

async function waitFor(read: () => Promise<Reconciliation>): Promise<Reconciliation> {
  const startedAt = Date.now();
  for (;;) {
    const run = await read();
    if (run.status !== 'running') return run;
    if (run.checked === 0 && Date.now() - startedAt > WORKER_TIMEOUT_MS) {
      throw new StartupError(
        'No worker has started the reconciliation. Check that Markethall is running.',
      );
    }
    await sleep(300);
  }
}

function report({ checked, repaired, differences }: Reconciliation): string {
  const lines = differences.map(({ message, url }) => `  ${message}\n    ${url}`);
  return [
    `Checked: ${checked}. Repaired: ${repaired}. Differences: ${differences.length}.`,
    ...lines,
  ].join('\n');
}
