// The layout of a backup. Later versions must still be able to read all of it.
import { z } from 'zod';

export const MANIFEST = 'markethall.json';
export const JOBS = 'jobs.tsv';
export const SECRET = 'auth-secret';
export const FILES = 'files/';
export const SANDBOX = 'sandbox/';

/** In the text format of PostgreSQL's COPY. */
export function entryOfTable(name: string): string {
  return `tables/${name}.tsv`;
}

export const Manifest = z.object({
  format: z.int().positive(),
  madeAt: z.iso.datetime(),
  tables: z.array(z.object({ name: z.string(), columns: z.string().array(), rows: z.int() })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
  files: z.int(),
  /**
   * Lets a restore detect that AUTH_SECRET differs from the one that encrypted the stored secrets.
   */
  secretHash: z.string(),
});
export type Manifest = z.infer<typeof Manifest>;

/** The settings that locate data outside the database and file storage. */
export interface BackupSettings {
  dataDir: string;
  /** Undefined if the secret was generated and is stored in `dataDir`. */
  authSecret: string | undefined;
}
