import {
  appendFileSync,
  closeSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
} from 'node:fs';
import { join } from 'node:path';
import type { Change } from './table';

const NEWLINE = 0x0a;
const LINE_START = '[["';
const CHANGES_PER_SNAPSHOT_LINE = 500;

/** An append-only file with one transaction per line, so a crash cannot apply half of one. */
export class Journal {
  readonly #path: string;
  #file: number;

  constructor(directory: string) {
    mkdirSync(directory, { recursive: true });
    this.#path = join(directory, 'journal.jsonl');
    this.#file = openSync(this.#path, 'a');
  }

  /** Calls `apply` for every recorded change, and returns the number of changes. */
  replay(apply: (change: Change) => void): number {
    const bytes = readFileSync(this.#path);
    let [start, count] = [0, 0];
    for (let end = bytes.indexOf(NEWLINE); end !== -1; end = bytes.indexOf(NEWLINE, start)) {
      const changes = this.#parse(bytes.toString('utf8', start, end));
      changes.forEach(apply);
      count += changes.length;
      start = end + 1;
    }
    // Drop a final line that a crash left incomplete. Its transaction was never acknowledged.
    truncateSync(this.#path, start);
    return count;
  }

  append(changes: Change[]): void {
    const { size } = fstatSync(this.#file);
    try {
      appendFileSync(this.#file, `${JSON.stringify(changes)}\n`);
    } catch (error) {
      // A full disk can take part of the line.
      ftruncateSync(this.#file, size);
      throw error;
    }
  }

  /** Replaces the journal with a snapshot of the current state. The rename makes this atomic. */
  compact(snapshot: Change[]): void {
    const draftPath = `${this.#path}.draft`;
    const draft = openSync(draftPath, 'w');
    try {
      for (let at = 0; at < snapshot.length; at += CHANGES_PER_SNAPSHOT_LINE) {
        const changes = snapshot.slice(at, at + CHANGES_PER_SNAPSHOT_LINE);
        appendFileSync(draft, `${JSON.stringify(changes)}\n`);
      }
      fsyncSync(draft);
    } catch {
      // There may be no room for a copy. The journal is only longer than it needs to be.
      return rmSync(draftPath);
    } finally {
      closeSync(draft);
    }
    closeSync(this.#file);
    renameSync(draftPath, this.#path);
    this.#file = openSync(this.#path, 'a');
  }

  close(): void {
    closeSync(this.#file);
  }

  /** A line may start with part of a transaction that failed. The whole one after it counts. */
  #parse(line: string): Change[] {
    for (let at = 0; at !== -1; at = line.indexOf(LINE_START, at + 1)) {
      try {
        return JSON.parse(line.slice(at)) as Change[];
      } catch {
        continue;
      }
    }
    this.close();
    throw new Error(`The sandbox's journal at ${this.#path} is damaged.`);
  }
}
