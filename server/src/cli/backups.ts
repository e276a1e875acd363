import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { backUp } from '../backup/back-up';
import type { Manifest } from '../backup/contents';
import { restore } from '../backup/restore';
import { createDatabase } from '../infra/db/database';
import { createJobQueue } from '../infra/jobs/queue';
import { StartupError } from '../infra/startup-error';
import { openStorage } from '../infra/storage/open-storage';
import { startRun } from '../modules/back-office';
import { runUntilStopped } from './lifetime';
import { openDatabase, openExistingDatabase } from './open-database';
import { loadSettings } from './preflight';

export function backupCommand([file = defaultFileName()]: string[]): void {
  runUntilStopped(async (lifetime) => {
    const settings = loadSettings();
    const path = resolve(file);
    if (existsSync(path))
      throw new StartupError(`${path} already exists. Choose another file name.`);
    if (!existsSync(dirname(path)))
      throw new StartupError(`The folder ${dirname(path)} does not exist.`);
    const pool = await openExistingDatabase(settings, lifetime);
    const manifest = await backUp(pool, openStorage(settings), settings, path);
    console.log(`Wrote ${describe(manifest)} to ${path}`);
    if (settings.authSecret)
      console.log('The backup does not include AUTH_SECRET. Save it separately.');
    lifetime.end();
  });
}

export function restoreCommand([file]: string[]): void {
  runUntilStopped(async (lifetime) => {
    if (!file || !existsSync(file)) {
      throw new StartupError('Specify an existing file created by "markethall backup".');
    }
    const settings = loadSettings();
    const pool = await openDatabase(settings, lifetime);
    const restored = await restore(pool, openStorage(settings), settings, resolve(file));
    console.log(`Restored ${describe(restored)} from a backup created at ${restored.madeAt}.`);
    if (!restored.hasSameSecret) {
      console.log(
        'This backup was created with a different AUTH_SECRET. Set OLD_AUTH_SECRET to that value so that authenticator and webhook secrets can be decrypted.',
      );
    }
    await startRun({ db: createDatabase(pool), jobs: createJobQueue([]), now: () => new Date() });
    console.log(
      'Start Markethall. It will catch up with Stripe, and show the result under Reconciliation.',
    );
    lifetime.end();
  });
}

function defaultFileName(): string {
  return `markethall-${new Date().toISOString().slice(0, 19).replaceAll(':', '')}.zip`;
}

function describe({ tables, files }: Manifest): string {
  return `${tables.reduce((total, { rows }) => total + rows, 0)} rows and ${files} files`;
}
