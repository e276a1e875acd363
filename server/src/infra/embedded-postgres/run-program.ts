import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SupervisorTask } from './supervisor.mjs';

// The build also writes a supervisor.mjs next to the bundles, so this path works there too.
const SUPERVISOR = fileURLToPath(new URL('supervisor.mjs', import.meta.url));

export interface RunningProgram {
  /** Its exit code, or null if its supervisor was killed. */
  exited: Promise<number | null>;
  stop(): Promise<void>;
  /** The line of its output that best explains a failure. */
  failureReason(): string;
}

type Program = Omit<SupervisorTask, 'logFile'>;

export function runProgram(program: Program): RunningProgram {
  const logFile = join(program.folder, `${program.program}.log`);
  const task: SupervisorTask = { ...program, logFile };
  // Detached, so that the supervisor survives a signal to our process group and can clean up.
  const supervisor = spawn(process.execPath, [SUPERVISOR, JSON.stringify(task)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe'],
    windowsHide: true,
  });
  let supervisorOutput = '';
  supervisor.stderr.on('data', (chunk: Buffer) => (supervisorOutput += chunk.toString()));
  const exited = new Promise<number | null>((resolve) => supervisor.once('close', resolve));

  return {
    exited,
    async stop() {
      supervisor.stdin.destroy();
      await exited;
    },
    failureReason: () => findFailureReason(supervisorOutput || readLog(logFile)),
  };
}

function readLog(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function findFailureReason(output: string): string {
  const fatal = /(?:FATAL|PANIC|error):\s+(.+)/i.exec(output)?.[1];
  return fatal ?? (output.trim().split('\n').at(-1) || 'no error was logged');
}
