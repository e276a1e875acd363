import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Settings } from '../infra/config/settings';
import { DIST_DIR } from '../infra/paths';
import { StartupError } from '../infra/startup-error';
import { runUntilStopped } from './lifetime';
import { loadSettings, preflight } from './preflight';
import { startServices } from './services';

/** Runs the built marketplace. `finishBuild` is called once the settings have been validated. */
export function start(finishBuild?: (settings: Settings) => Promise<void>): void {
  runUntilStopped(async (lifetime) => {
    const settings = await preflight();
    await finishBuild?.(settings);

    prepareProcess();
    const [serveSettings, { serve }] = await Promise.all([
      startServices(settings, lifetime, [join(DIST_DIR, 'bin', 'sandbox.mjs')]),
      import('./serve'),
    ]);
    console.log('Starting the marketplace…');
    await serve(serveSettings, lifetime);
  });
}

export function startWorker(): void {
  runUntilStopped(async (lifetime) => {
    const { databaseUrl, payments } = loadSettings();
    if (!databaseUrl || 'sandbox' in payments) {
      throw new StartupError(
        'A separate worker needs the same DATABASE_URL and STRIPE_SECRET_KEY as the servers.',
      );
    }
    const settings = await preflight();
    prepareProcess();
    const { work } = await import('./work');
    await work(await startServices(settings, lifetime, []), lifetime);
  });
}

function prepareProcess(): void {
  // With plenty of memory, V8 lets the heap grow to four times its live size before collecting.
  setFlagsFromString('--heap-growing-percent=40');
  // Express, React and Better Auth read this when they load, so they are imported afterwards.
  Object.assign(process.env, { NODE_ENV: 'production' });
}
