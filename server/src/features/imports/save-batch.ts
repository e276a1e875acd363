import { and, eq, gt } from 'drizzle-orm';
import { groupBy } from '../../infra/collections';
import { insertMany, isAnyOf } from '../../infra/db/bulk';
import type { Transaction } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { lockProducts, type WholeProduct } from '../catalogue/lock-products';
import { changesAnything, type ProductEdit } from '../catalogue/merge-product';
import { saveProducts } from '../catalogue/save-products';
import { addToBacklog } from '../catalogue/stripe-backlog';
import { toCheckedDraft } from './check-draft';
import { queuePictures } from './fetch-pictures';
import type { Draft } from './formats/format';
import { FORMATS } from './formats/recognise';
import { countSkipped, saveNotes } from './notes';
import { attempt, warn, type Reading } from './row';
import { importedProducts, importRows, imports, type ImportRow, type StagedRow } from './tables';
import { toEdit } from './to-edit';

/** Few enough that neither a request nor a checkout of the same stock waits long for a batch. */
const ROWS_PER_BATCH = 400;

type Group = [StagedRow, ...StagedRow[]];

interface Outcome {
  group: Group;
  draft: Draft;
  edit: ProductEdit;
}

/**
 * Turns the next staged rows into products, in the transaction that also takes them off the list.
 * Answers false once there are none left. The import's row must have been locked.
 */
export async function saveBatch(deps: Deps, tx: Transaction, run: ImportRow): Promise<boolean> {
  const { rows, lastRow } = await takeRows(tx, run);
  if (rows.length === 0) return false;

  const stored = await lockProducts(
    tx,
    run.sellerId,
    rows.flatMap(({ productId }) => productId ?? []),
  );
  const storedById = new Map(stored.map((whole) => [whole.product.id, whole]));
  const reading: Reading = { currency: deps.currency, decimalMark: run.decimalMark, notes: [] };
  const groups = [...groupBy(rows, ({ groupKey }) => groupKey).values()] as Group[];
  const outcomes = groups.flatMap((group) => {
    const before = storedById.get(group.find(({ productId }) => productId)?.productId ?? '');
    return readGroup(deps, run, reading, group, before);
  });

  const edits = outcomes.map(({ edit }) => edit).filter(changesAnything);
  await saveProducts(deps, tx, run.sellerId, edits);
  await addToBacklog(
    tx,
    run.sellerId,
    edits.map(({ product }) => product.id),
  );
  await remember(tx, outcomes);
  const pictureCount = await queuePictures(tx, run.id, outcomes);
  await saveNotes(tx, run.id, reading.notes);

  const created = edits.filter(({ before }) => !before).length;
  await tx
    .update(imports)
    .set({
      lastRow,
      doneRows: run.doneRows + rows.length,
      skippedRows: run.skippedRows + countSkipped(reading.notes),
      created: run.created + created,
      updated: run.updated + edits.length - created,
      unchanged: run.unchanged + outcomes.length - edits.length,
      totalPictures: run.totalPictures + pictureCount,
      failures: 0,
    })
    .where(eq(imports.id, run.id));
  return true;
}

/** The next rows, with all others of their groups from anywhere in the file. */
async function takeRows(
  tx: Transaction,
  run: ImportRow,
): Promise<{ rows: StagedRow[]; lastRow: number }> {
  const next = await tx
    .select({ number: importRows.number, groupKey: importRows.groupKey })
    .from(importRows)
    .where(and(eq(importRows.importId, run.id), gt(importRows.number, run.lastRow)))
    .orderBy(importRows.number)
    .limit(ROWS_PER_BATCH);
  const groupKeys = next.map(({ groupKey }) => groupKey);
  const rows = await tx
    .delete(importRows)
    .where(isAnyOf(importRows.groupKey, groupKeys))
    .returning();
  return {
    rows: rows.sort((a, b) => a.number - b.number),
    lastRow: next.at(-1)?.number ?? run.lastRow,
  };
}

function readGroup(
  deps: Deps,
  { sellerId, format }: ImportRow,
  reading: Reading,
  group: Group,
  before: WholeProduct | undefined,
): Outcome[] {
  const firstNote = reading.notes.length;
  const draft = toCheckedDraft(FORMATS[format ?? 'plain'], group, reading);
  if (!draft) return [];

  const isPartial = countSkipped(reading.notes.slice(firstNote)) > 0;
  return attempt(reading, draft.row, () => {
    const edit = toEdit(deps, draft, { sellerId, before, isPartial });
    if (edit.product.status === 'archived') {
      warn(reading, draft.row, 'This product is archived here, and stays so until you restore it.');
    }
    return [{ group, draft, edit }];
  });
}

async function remember(tx: Transaction, outcomes: Outcome[]): Promise<void> {
  const names = outcomes.flatMap(({ group, edit: { product } }) => {
    const { key, code = null, fingerprint } = group.find((row) => row.key) ?? {};
    // A product that was named by its own id is still to be known by the file that it came from.
    if (!key || !fingerprint || group[0].cells.productId === product.id) return [];
    return [{ productId: product.id, sellerId: product.sellerId, key, code, fingerprint }];
  });
  await tx.execute(insertMany(importedProducts, names, 'productId'));
}
