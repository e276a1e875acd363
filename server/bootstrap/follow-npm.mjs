import { readFileSync } from 'node:fs';

/**
 * Stops this process once the npm that started it is gone. npm cannot pass on a SIGKILL, and the
 * shell between us passes on no signal at all.
 * @returns {void}
 */
export function followNpm() {
  const script = process.env.npm_lifecycle_script;
  if (!script) return;

  const parent = process.ppid;
  // Most shells replace themselves with the script. Debian's stays, and npm is then its parent.
  const isShell = describeProcess(parent, 'cmdline').includes(`\0-c\0${script}`);
  const lineage = () => `${process.ppid} ${isShell ? parentOf(parent) : ''}`;
  const atStart = lineage();

  const timer = setInterval(() => {
    if (lineage() === atStart) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}

/**
 * @param {number} pid
 * @returns {string | undefined}
 */
function parentOf(pid) {
  return /^PPid:\s*(\d+)/m.exec(describeProcess(pid, 'status'))?.[1];
}

/**
 * @param {number} pid
 * @param {'cmdline' | 'status'} aspect
 * @returns {string} Empty if the process is gone, or the system is not Linux.
 */
function describeProcess(pid, aspect) {
  try {
    return readFileSync(`/proc/${pid}/${aspect}`, 'utf8');
  } catch {
    return '';
  }
}
