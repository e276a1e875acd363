import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { KeeperTask } from './keeper.mjs';

// The build puts a keeper.mjs beside the bundles too.
const KEEPER = fileURLToPath(new URL('keeper.mjs', import.meta.url));

export interface RunningProgram {
  /** Its exit code, or null if its keeper was killed. */
  exited: Promise<number | null>;
  stop(): Promise<void>;
  /** The line of its output that best says why it failed. */
  complaint(): string;
}

type Program = Omit<KeeperTask, 'logFile'>;

export function runProgram(program: Program): RunningProgram {
  const logFile = join(program.folder, `${program.program}.log`);
  const task: KeeperTask = { ...program, logFile };
  // Detached, so that a signal to our whole process group leaves the keeper to tidy up.
  const keeper = spawn(process.execPath, [KEEPER, JSON.stringify(task)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe'],
    windowsHide: true,
  });
  let keeperOutput = '';
  keeper.stderr.on('data', (chunk: Buffer) => (keeperOutput += chunk.toString()));
  const exited = new Promise<number | null>((resolve) => keeper.once('close', resolve));

  return {
    exited,
    async stop() {
      keeper.stdin.destroy();
      await exited;
    },
    complaint: () => findComplaint(keeperOutput || readLog(logFile)),
  };
}

function readLog(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function findComplaint(output: string): string {
  const grave = /(?:FATAL|PANIC|error):\s+(.+)/i.exec(output)?.[1];
  return grave ?? (output.trim().split('\n').at(-1) || 'it gave no reason');
}
