import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError } from '../startup-error';
import { isListening } from './ports';

const PATIENCE_MS = 30_000;
/** A live server is without its port only for a moment, as it starts and as it ends. */
const SILENCE_MS = 3000;

/** After a SIGKILL the last server may still be shutting down, or have left its pid file behind. */
export async function waitForPreviousServer(dataFolder: string): Promise<void> {
  const pidFile = join(dataFolder, 'postmaster.pid');
  const began = Date.now();
  let lastHeard = began;

  for (;;) {
    const lines = (await readFile(pidFile, 'utf8').catch(() => undefined))?.split('\n');
    if (!lines) return;
    const [pid, port] = [Number(lines[0]), Number(lines[3])];
    // PostgreSQL clears a dead process's file itself, after checks of its own.
    if (pid > 0 && !isRunning(pid)) return;

    if (port > 0 && (await isListening(port))) lastHeard = Date.now();
    // The file is cut short, or its number has since gone to another program.
    if (Date.now() - lastHeard > SILENCE_MS) return rm(pidFile, { force: true });
    if (Date.now() - began > PATIENCE_MS) {
      throw new StartupError(
        `PostgreSQL process ${pid} is still using ${dataFolder}: stop it and start again.`,
      );
    }
    await sleep(100);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
