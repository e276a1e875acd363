import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Settings } from '../infra/config/settings';
import { DIST_DIR } from '../infra/paths';
import { runUntilStopped } from './lifetime';
import { preflight } from './preflight';
import { startServices } from './services';

/** Runs the built marketplace. `finishBuild` is called once the settings have passed. */
export function start(finishBuild?: (settings: Settings) => Promise<void>): void {
  runUntilStopped(async (lifetime) => {
    const settings = await preflight();
    await finishBuild?.(settings);

    // On a large machine V8 lets garbage grow to four times what is in use before it collects.
    setFlagsFromString('--heap-growing-percent=40');
    // Express, React and Better Auth read this as they load, hence the late import.
    Object.assign(process.env, { NODE_ENV: 'production' });
    const [serveSettings, { serve }] = await Promise.all([
      startServices(settings, lifetime, [join(DIST_DIR, 'bin', 'sandbox.mjs')]),
      import('./serve'),
    ]);
    console.log('Starting the marketplace…');
    await serve(serveSettings, lifetime);
  });
}
