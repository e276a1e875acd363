import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { SandboxOptions } from '../../sandbox/options';
import { StartupError } from '../infra/startup-error';

export interface SandboxProcess {
  /** Resolves when the process exits, for any reason. */
  exited: Promise<unknown>;
  stop(): Promise<void>;
}

/** The sandbox stops when its standard input ends, so it never outlives this process. */
export async function startSandbox(
  nodeArguments: string[],
  options: SandboxOptions,
): Promise<SandboxProcess> {
  // Detached, so that after Ctrl+C it keeps responding until our last job has finished.
  const child = spawn(process.execPath, nodeArguments, {
    env: { ...process.env, SANDBOX_OPTIONS: JSON.stringify(options) },
    detached: true,
    windowsHide: true,
  });
  const exited = once(child, 'close');

  let errorOutput = '';
  const collectErrorOutput = (chunk: Buffer): string => (errorOutput += chunk.toString());
  child.stderr.on('data', collectErrorOutput);
  const ready = new Promise<true>((resolve) => {
    createInterface(child.stdout).on('line', (line) =>
      line === 'ready' ? resolve(true) : console.log(line),
    );
  });
  if ((await Promise.race([ready, exited])) !== true) {
    throw new StartupError(errorOutput.trim() || 'The sandbox exited before it was ready.');
  }
  child.stderr.off('data', collectErrorOutput).pipe(process.stderr);

  return {
    exited,
    async stop() {
      child.stdin.destroy();
      await exited;
    },
  };
}
