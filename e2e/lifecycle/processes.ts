import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

export interface RunningProcess {
  pid: number;
  parent: number;
  command: string;
}

/** A process and its descendants, including those in other process groups. */
export function processTree(pid: number, all = listProcesses()): RunningProcess[] {
  const children = all.filter(({ parent }) => parent === pid);
  return [
    ...all.filter((each) => each.pid === pid),
    ...children.flatMap((child) => processTree(child.pid, all)),
  ];
}

export function stillRunning(tree: RunningProcess[]): string[] {
  const running = new Set(listProcesses().map(({ pid }) => pid));
  return tree.filter(({ pid }) => running.has(pid)).map(({ command }) => command);
}

/** Zombie processes are left out, because they have already exited. */
function listProcesses(): RunningProcess[] {
  const lines = process.platform === 'linux' ? linesFromProc() : linesFromPs();
  return lines.flatMap((line) => {
    const [pid, state, parent, ...command] = line.trim().split(/\s+/);
    if (!state || state.startsWith('Z')) return [];
    return { pid: Number(pid), parent: Number(parent), command: command.join(' ') };
  });
}

function linesFromPs(): string[] {
  return execFileSync('ps', ['-A', '-o', 'pid=,state=,ppid=,args=']).toString().split('\n');
}

/** Minimal Linux systems have no `ps`. */
function linesFromProc(): string[] {
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return pids.flatMap((pid) => {
    try {
      const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
      const [state, parent] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      const command = readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ');
      return `${pid} ${state} ${parent} ${command}`;
    } catch {
      return [];
    }
  });
}
