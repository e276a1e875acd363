import { readFileSync } from 'node:fs';

/**
 * Stops this process when the npm process that started it exits. npm cannot forward SIGKILL, and
 * the shell that it runs scripts in forwards no signals at all.
 * @returns {void}
 */
export function followNpm() {
  const script = process.env.npm_lifecycle_script;
  if (!script) return;

  const parent = process.ppid;
  // Most shells exec the script. Debian's keeps running, which makes npm our grandparent.
  const isShell = readProcFile(parent, 'cmdline').includes(`\0-c\0${script}`);
  const ancestors = () => `${process.ppid} ${isShell ? parentOf(parent) : ''}`;
  const atStart = ancestors();

  const timer = setInterval(() => {
    if (ancestors() === atStart) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}

/**
 * @param {number} pid
 * @returns {string | undefined}
 */
function parentOf(pid) {
  return /^PPid:\s*(\d+)/m.exec(readProcFile(pid, 'status'))?.[1];
}

/**
 * @param {number} pid
 * @param {'cmdline' | 'status'} file
 * @returns {string} Empty if the process is gone, or the system is not Linux.
 */
function readProcFile(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}
