import type { Import, ImportSummary, Page, PageQuery } from '@markethall/shared';
import { and, desc, eq, type SQL } from 'drizzle-orm';
import { foundRow, type Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { listFirstNotes } from './notes';
import { imports, type ImportRun } from './tables';

export interface ImportKey {
  sellerId: string;
  importId: string;
}

export async function getImportRun(db: Queryable, key: ImportKey): Promise<ImportRun> {
  return foundRow(await db.select().from(imports).where(matches(key)), 'import');
}

/** Locks the row, so that in a transaction a concurrent start has to wait. */
export async function getStartable(db: Queryable, key: ImportKey): Promise<ImportRun> {
  const run = foundRow(await db.select().from(imports).where(matches(key)).for('update'), 'import');
  if (run.status === 'waiting' || run.status === 'failed') return run;
  throw new AppError('step_not_possible', say('imports.alreadyStarted'));
}

export async function getImport(db: Queryable, key: ImportKey): Promise<Import> {
  const run = await getImportRun(db, key);
  return {
    ...toSummary(run),
    choices: run.choices,
    problems: await listFirstNotes(db, run.id, 'problem'),
    warnings: await listFirstNotes(db, run.id, 'warning'),
  };
}

export async function listImports(
  db: Queryable,
  sellerId: string,
  query: PageQuery,
): Promise<Page<ImportSummary>> {
  const rows = await db
    .select()
    .from(imports)
    .where(and(eq(imports.sellerId, sellerId), olderThanCursor(imports.id, query)))
    .orderBy(desc(imports.id))
    .limit(query.limit + 1);
  return toPage(rows.map(toSummary), query, ({ id }) => id);
}

function matches({ sellerId, importId }: ImportKey): SQL | undefined {
  return and(eq(imports.id, importId), eq(imports.sellerId, sellerId));
}

function toSummary(run: ImportRun): ImportSummary {
  const { id, status, filename, format, created, updated, unchanged } = run;
  return {
    id,
    status,
    filename,
    format,
    rows: { total: run.totalRows, done: run.doneRows, skipped: run.skippedRows },
    products: { created, updated, unchanged },
    pictures: {
      total: run.totalPictures,
      fetched: run.fetchedPictures,
      failed: run.failedPictures,
    },
    createdAt: run.createdAt.toISOString(),
  };
}
