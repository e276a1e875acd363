import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fingerprint } from '../../bootstrap/fingerprint.mjs';
import type { Settings } from '../infra/config/settings';
import { SERVER_DIR } from '../infra/paths';
import { runUntilStopped } from './lifetime';
import { preflight } from './preflight';
import { startServices, type ServeSettings } from './services';

const FROM_SOURCE = ['--import', import.meta.resolve('tsx')];
/** Next.js watches the client folder itself. */
const WATCHED = ['src', 'demo', 'migrations', '../shared/src'];

/** Keeps the services running, and replaces the web process whenever its source changes. */
export function develop(finishBuild: (settings: Settings) => Promise<void>): void {
  runUntilStopped(async (lifetime) => {
    const settings = await preflight();
    await finishBuild(settings);
    const sandbox = [...FROM_SOURCE, join(SERVER_DIR, 'sandbox', 'main.ts')];
    const serveSettings = await startServices(settings, lifetime, sandbox);

    console.log('Starting the marketplace…');
    let stopWebProcess = startWebProcess(serveSettings);
    const watching = new AbortController();
    lifetime.onStop(() => {
      watching.abort();
      return stopWebProcess();
    });

    for (let seen = fingerprint(SERVER_DIR, WATCHED); ;) {
      seen = await waitForChange(seen, watching.signal);
      console.log('The source changed. Restarting…');
      await stopWebProcess();
      watching.signal.throwIfAborted();
      stopWebProcess = startWebProcess(serveSettings);
    }
  });
}

/** Polls because file events miss atomic saves, branch switches and changes in mounted folders. */
async function waitForChange(seen: string, signal: AbortSignal): Promise<string> {
  for (;;) {
    await sleep(500, undefined, { signal });
    const current = fingerprint(SERVER_DIR, WATCHED);
    if (current !== seen) return current;
  }
}

function startWebProcess(settings: ServeSettings): () => Promise<unknown> {
  const child = fork(join(SERVER_DIR, 'src', 'cli', 'develop-web.ts'), {
    execArgv: FROM_SOURCE,
    env: { ...process.env, NODE_ENV: 'development', SERVE_SETTINGS: JSON.stringify(settings) },
  });
  const exited = once(child, 'exit');
  child.on('exit', (code) => {
    if (code) console.error('The server stopped. It will restart when you save a change.');
  });
  return () => {
    child.kill('SIGTERM');
    return exited;
  };
}
