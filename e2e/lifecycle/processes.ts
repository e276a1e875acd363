import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

export interface RunningProcess {
  pid: number;
  parent: number;
  command: string;
}

/** A process and all that descend from it, whatever process group they have moved to. */
export function familyOf(pid: number, all = listProcesses()): RunningProcess[] {
  const children = all.filter(({ parent }) => parent === pid);
  return [
    ...all.filter((each) => each.pid === pid),
    ...children.flatMap((child) => familyOf(child.pid, all)),
  ];
}

export function survivorsOf(family: RunningProcess[]): string[] {
  const running = new Set(listProcesses().map(({ pid }) => pid));
  return family.filter(({ pid }) => running.has(pid)).map(({ command }) => command);
}

/** One that has ended and only waits to be collected does not count. */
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

/** A small Linux system has no ps. */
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
