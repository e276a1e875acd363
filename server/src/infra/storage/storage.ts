import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';

/** Stores files by key. A key must never come from a request without validation. */
export interface Storage {
  /** Stores a buffer, or the contents of a local file. */
  put: (key: string, content: Buffer | { path: string }) => Promise<void>;
  /** Null if there is no such file. */
  open: (key: string) => Promise<Readable | null>;
  copy: (from: string, to: string) => Promise<void>;
  remove: (key: string) => Promise<void>;
  keys: () => AsyncIterable<string>;
}

/** For a file that is small enough to hold in memory. */
export async function readStored(storage: Storage, key: string): Promise<Buffer | null> {
  const content = await storage.open(key);
  return content && buffer(content);
}
