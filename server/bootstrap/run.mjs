import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { ROOT } from './folders.mjs';

const TETHER = fileURLToPath(new URL('tether.mjs', import.meta.url));

/**
 * @typedef {object} RunOptions
 * @property {string} [cwd]
 * @property {Record<string, string>} [env] Added to this process's environment.
 * @property {boolean} [showOutput] Prints the output instead of returning it.
 */

/**
 * Runs a command that cannot outlive this process.
 * @param {string[]} command
 * @param {RunOptions} [options]
 * @returns {Promise<{ succeeded: boolean, output: string }>}
 */
export async function run(command, { cwd = ROOT, env, showOutput = false } = {}) {
  const destination = showOutput ? 'inherit' : 'pipe';
  const tether = spawn(process.execPath, [TETHER, ...command], {
    cwd,
    env: { ...process.env, ...env },
    detached: true,
    stdio: ['pipe', destination, destination],
    windowsHide: true,
  });
  let output = '';
  for (const stream of [tether.stdout, tether.stderr]) {
    stream?.setEncoding('utf8').on('data', (text) => (output += text));
  }
  const [code] = await once(tether, 'close');
  return { succeeded: code === 0, output };
}
