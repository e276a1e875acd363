// Runs a command, and stops it and its children when standard input closes. The OS closes that pipe
// even if the parent is killed. Spawn this detached, so that it leads its own process group.
import { spawn, spawnSync } from 'node:child_process';

const GRACE_MS = 20_000;
const [program = '', ...args] = process.argv.slice(2);
const isWindows = process.platform === 'win32';

// On Windows npx is a batch file, which only a shell can run.
const child = spawn(program, args, {
  stdio: ['ignore', 'inherit', 'inherit'],
  shell: isWindows && program === 'npx',
});
let isOrphaned = false;

function killAll() {
  if (isWindows) spawnSync('taskkill', ['/pid', String(process.pid), '/t', '/f']);
  else process.kill(-process.pid, 'SIGKILL');
}

/** Sends SIGINT first, like Ctrl+C, so that a test runner can clean up. */
function interruptAll() {
  isOrphaned = true;
  if (isWindows) return killAll();
  process.on('SIGINT', () => {});
  process.kill(-process.pid, 'SIGINT');
  setTimeout(killAll, GRACE_MS);
}

process.stdin.on('close', interruptAll).resume();
child.on('exit', (code) => (isOrphaned ? killAll() : process.exit(code ?? 1)));
child.on('error', (error) => {
  console.error(`${program} could not be run: ${error.message}`);
  process.exit(1);
});
