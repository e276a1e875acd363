import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError } from '../startup-error';
import { isListening } from './ports';

const SHUTDOWN_TIMEOUT_MS = 30_000;
/** A running server's port is closed only briefly, while it starts or stops. */
const MAX_PORT_CLOSED_MS = 3000;

/** After a SIGKILL, the previous server may still be shutting down or have left its PID file. */
export async function waitForPreviousServer(dataFolder: string): Promise<void> {
  const pidFile = join(dataFolder, 'postmaster.pid');
  const startedAt = Date.now();
  let lastListeningAt = startedAt;

  for (;;) {
    const lines = (await readFile(pidFile, 'utf8').catch(() => undefined))?.split('\n');
    if (!lines) return;
    const [pid, port] = [Number(lines[0]), Number(lines[3])];
    // PostgreSQL removes a dead process's PID file itself, after its own safety checks.
    if (pid > 0 && !isRunning(pid)) return;

    if (port > 0 && (await isListening(port))) lastListeningAt = Date.now();
    // The file is truncated, or its PID now belongs to another program.
    if (Date.now() - lastListeningAt > MAX_PORT_CLOSED_MS) return rm(pidFile, { force: true });
    if (Date.now() - startedAt > SHUTDOWN_TIMEOUT_MS) {
      throw new StartupError(
        `PostgreSQL process ${pid} is still using ${dataFolder}. Stop it and try again.`,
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
