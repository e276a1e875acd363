import { appendFileSync, closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';

export interface LoggedCall {
  method: string;
  url: string;
  headers: Record<string, unknown>;
  body: string;
  status: number;
  response: unknown;
}

export interface TrafficLog {
  write(entry: LoggedCall | { event: object }): void;
  close(): void;
}

/** Returns null if there is no path, which disables logging. */
export function openTrafficLog(path: string | undefined): TrafficLog | null {
  if (!path) return null;
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(path, 'a');
  return {
    write: (entry) => appendFileSync(file, `${JSON.stringify(entry)}\n`),
    close: () => closeSync(file),
  };
}
