// What a backup holds. Later versions must go on reading all of this.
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
  /** Tells whether the data is restored under the secret that sealed parts of it. */
  secretHash: z.string(),
});
export type Manifest = z.infer<typeof Manifest>;

/** The parts of a marketplace that lie outside its database and its storage. */
export interface Surroundings {
  dataDir: string;
  /** Undefined where the secret is the one that is kept in `dataDir`. */
  authSecret: string | undefined;
}
