import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { backUp } from '../backup/back-up';
import type { Manifest } from '../backup/contents';
import { restore } from '../backup/restore';
import { StartupError } from '../infra/startup-error';
import { openStorage } from '../infra/storage/open-storage';
import { runUntilStopped } from './lifetime';
import { openDatabase, openExistingDatabase } from './open-database';
import { loadSettings } from './preflight';

export function backupCommand([file = defaultFileName()]: string[]): void {
  runUntilStopped(async (lifetime) => {
    const settings = loadSettings();
    const path = resolve(file);
    if (existsSync(path)) throw new StartupError(`${path} exists already: choose another name.`);
    if (!existsSync(dirname(path))) throw new StartupError(`There is no folder ${dirname(path)}.`);
    const pool = await openExistingDatabase(settings, lifetime);
    const manifest = await backUp(pool, openStorage(settings), settings, path);
    console.log(`Wrote ${describe(manifest)} to ${path}`);
    if (settings.authSecret) console.log('Keep AUTH_SECRET as well: it is not in the backup.');
    lifetime.end();
  });
}

export function restoreCommand([file]: string[]): void {
  runUntilStopped(async (lifetime) => {
    if (!file || !existsSync(file)) {
      throw new StartupError('Name a file that "markethall backup" has made.');
    }
    const settings = loadSettings();
    const pool = await openDatabase(settings, lifetime);
    const restored = await restore(pool, openStorage(settings), settings, resolve(file));
    console.log(`Restored ${describe(restored)}, as of ${restored.madeAt}.`);
    if (!restored.hasSameSecret) {
      console.log(
        'It was made under another AUTH_SECRET. Set that as OLD_AUTH_SECRET, or TOTP and webhook secrets cannot be read.',
      );
    }
    console.log('Start Markethall, and run "markethall reconcile" to catch up with Stripe.');
    lifetime.end();
  });
}

function defaultFileName(): string {
  return `markethall-${new Date().toISOString().slice(0, 19).replaceAll(':', '')}.zip`;
}

function describe({ tables, files }: Manifest): string {
  return `${tables.reduce((total, { rows }) => total + rows, 0)} rows and ${files} files`;
}
