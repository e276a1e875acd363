import type { ImportNote } from '@markethall/shared';
import { and, eq, sql } from 'drizzle-orm';
import { BYTE_ORDER_MARK, csvRow } from '../../../infra/csv';
import { insertMany } from '../../../infra/db/bulk';
import type { Queryable } from '../../../infra/db/database';
import { say } from '../../../infra/words';
import { toImportNote } from './questions';
import type { Note } from './row';
import { importNotes } from './tables';

const NOTES_PER_PAGE = 1000;

export async function saveNotes(db: Queryable, importId: string, notes: Note[]): Promise<void> {
  if (notes.length === 0) return;
  await db.execute(
    insertMany(
      importNotes,
      notes.map((note) => ({ ...note, importId })),
    ),
  );
}

export function countSkipped(notes: Note[]): number {
  return new Set(notes.filter(({ kind }) => kind === 'problem').map(({ row }) => row)).size;
}

export async function listFirstNotes(
  db: Queryable,
  importId: string,
  kind: Note['kind'],
): Promise<ImportNote[]> {
  return (await readPage(db, importId, kind)).map(toImportNote);
}

export async function* writeReport(db: Queryable, importId: string): AsyncGenerator<string> {
  const headers = (['row', 'outcome', 'why'] as const).map((name) => say(`imports.report.${name}`));
  yield BYTE_ORDER_MARK + csvRow(headers);
  for (const kind of ['problem', 'warning'] as const) {
    const outcome = say(`imports.outcomes.${kind}`);
    let page = await readPage(db, importId, kind);
    for (; page.length > 0; page = await readPage(db, importId, kind, page.at(-1))) {
      yield page.map(({ row, message }) => csvRow([row || null, outcome, message])).join('');
    }
  }
}

function readPage(
  db: Queryable,
  importId: string,
  kind: Note['kind'],
  last = { row: -1, id: 0 },
): Promise<(ImportNote & { id: number })[]> {
  const { id, row, message } = importNotes;
  const isLater = sql`(${row}, ${id}) > (${last.row}, ${last.id})`;
  return db
    .select({ id, row, message })
    .from(importNotes)
    .where(and(eq(importNotes.importId, importId), eq(importNotes.kind, kind), isLater))
    .orderBy(row, id)
    .limit(NOTES_PER_PAGE);
}
