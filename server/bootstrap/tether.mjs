// Runs a command, and ends it with all its children when standard input ends. The system closes
// that pipe however the starter dies. This process must lead a process group of its own.
import { spawn, spawnSync } from 'node:child_process';

const GRACE_MS = 20_000;
const [program = '', ...args] = process.argv.slice(2);
const isWindows = process.platform === 'win32';

// On Windows npx is a batch file, which only a shell can run.
const child = spawn(program, args, {
  stdio: ['ignore', 'inherit', 'inherit'],
  shell: isWindows && program === 'npx',
});
let isCutLoose = false;

function killAll() {
  if (isWindows) spawnSync('taskkill', ['/pid', String(process.pid), '/t', '/f']);
  else process.kill(-process.pid, 'SIGKILL');
}

/** As Ctrl+C would, which lets a test runner tidy up. */
function interruptAll() {
  isCutLoose = true;
  if (isWindows) return killAll();
  process.on('SIGINT', () => {});
  process.kill(-process.pid, 'SIGINT');
  setTimeout(killAll, GRACE_MS);
}

process.stdin.on('close', interruptAll).resume();
child.on('exit', (code) => (isCutLoose ? killAll() : process.exit(code ?? 1)));
child.on('error', (error) => {
  console.error(`${program} could not be run: ${error.message}`);
  process.exit(1);
});
