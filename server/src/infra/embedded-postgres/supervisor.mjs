// A separate process that runs one PostgreSQL program, and stops it when standard input closes. The
// OS closes that pipe even if the application is killed, so no server is left running.
import { spawn, spawnSync } from 'node:child_process';
import { openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { chooseLaunch } from './launch.mjs';

/**
 * @typedef {object} SupervisorTask
 * @property {'initdb' | 'postgres'} program
 * @property {string[]} args `{folder}` is replaced with the path that the program can access.
 * @property {string} installation Contains PostgreSQL's bin, lib and share.
 * @property {string} folder
 * @property {string} logFile
 * @property {boolean} removeFolder Whether to delete the folder when the program exits.
 */

/** @type {SupervisorTask} */
const task = JSON.parse(process.argv[2] ?? '');

// Ignore signals, because the application needs the database until its last job has finished.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});

const launch = chooseLaunch(task.installation, task.folder);
const log = openSync(task.logFile, 'w', 0o600);
const child = spawn(
  join(launch.installation, 'bin', task.program),
  task.args.map((argument) => argument.replace('{folder}', () => launch.folder)),
  {
    ...launch.account,
    cwd: launch.installation,
    env: { ...process.env, LC_ALL: 'C' },
    stdio: ['ignore', log, log, ...launch.descriptors],
    windowsHide: true,
  },
);

/** SIGINT is PostgreSQL's fast shutdown. Windows has no signals, so pg_ctl imitates one. */
function stop() {
  if (process.platform === 'win32' && task.program === 'postgres') {
    const pgCtl = join(launch.installation, 'bin', 'pg_ctl');
    spawnSync(pgCtl, ['kill', 'INT', String(child.pid)], { windowsHide: true });
  } else {
    child.kill('SIGINT');
  }
}

/** @param {number} code */
function finish(code) {
  launch.cleanUp();
  if (task.removeFolder) rmSync(task.folder, { recursive: true, force: true });
  process.exit(code);
}

process.stdin.on('close', stop).resume();
child.on('exit', (code) => finish(code ?? 1));
child.on('error', (error) => {
  console.error(error.message);
  finish(1);
});
