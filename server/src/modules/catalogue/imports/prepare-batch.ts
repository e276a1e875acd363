import { and, eq, gt } from 'drizzle-orm';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { groupBy } from '../../../infra/collections';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Deps } from '../../../infra/deps';
import { getSeller } from '../../people';
import { searchEntryOf } from '../search/search-index';
import { toCheckedDraft } from './check-draft';
import { FORMATS } from './formats/recognise';
import { countSkipped } from './notes';
import type { Candidate } from './pair-variants';
import type { ParseContext } from './row';
import { importRows, type ImportRun } from './tables';
import { type Outcome, toOutcome } from './to-outcome';

/**
 * Small enough that a batch does not hold up requests, or checkouts of the same stock, for long.
 */
const ROWS_PER_BATCH = 400;
/** A batch ends early at `perBatch` variants. Long descriptions count as extra variants. */
const WEIGHT = { perBatch: 2000, charactersPerVariant: 500, betweenPauses: 10 };

/** The groups that start in a range of rows, including their rows from elsewhere in the file. */
export interface Batch {
  afterRow: number;
  lastRow: number;
  groupKeys: string[];
  /** New products, ready to be saved. */
  fresh: Outcome[];
  /** Existing products, by id. They can be merged only after they are locked. */
  known: Map<string, Candidate>;
  context: ParseContext;
}

/** Read-only, so it can run while the previous batch is saved. Returns null after the last row. */
export async function prepareBatch(
  deps: Deps,
  run: ImportRun,
  previous?: Batch,
): Promise<Batch | null> {
  const afterRow = previous?.lastRow ?? run.lastRow;
  const { groups, lastRow } = await findGroups(deps, run.id, afterRow, previous?.groupKeys);
  if (lastRow === undefined) return null;

  const { name: shopName } = await getSeller(deps.db, run.sellerId);
  const marks = { chosen: run.choices.decimalMark, shown: run.decimalMark ?? undefined };
  const context: ParseContext = { currency: deps.currency, marks, notes: [] };
  const batch: Batch = { afterRow, lastRow, groupKeys: [], fresh: [], known: new Map(), context };
  let [weight, pausedAt] = [0, 0];
  for (const group of groups) {
    if (weight >= WEIGHT.perBatch) return { ...batch, lastRow: group[0].number - 1 };
    weight += add(deps, run, batch, group);
    const newest = batch.fresh.at(-1);
    if (newest) searchEntryOf(newest.edit, shopName);
    if (weight - pausedAt < WEIGHT.betweenPauses) continue;
    pausedAt = weight;
    await letOthersRun();
  }
  return batch;
}

async function findGroups(
  { db }: Deps,
  importId: string,
  afterRow: number,
  takenKeys: string[] = [],
): Promise<{ groups: Candidate['group'][]; lastRow: number | undefined }> {
  const next = await db
    .select({ number: importRows.number, groupKey: importRows.groupKey })
    .from(importRows)
    .where(and(eq(importRows.importId, importId), gt(importRows.number, afterRow)))
    .orderBy(importRows.number)
    .limit(ROWS_PER_BATCH);
  const taken = new Set(takenKeys);
  const keys = next.map(({ groupKey }) => groupKey).filter((key) => !taken.has(key));
  const rows = await db.select().from(importRows).where(isAnyOf(importRows.groupKey, keys));

  const groups = groupBy(
    rows.sort((a, b) => a.number - b.number),
    ({ groupKey }) => groupKey,
  );
  return { groups: [...groups.values()] as Candidate['group'][], lastRow: next.at(-1)?.number };
}

/** Adds a group to the batch, and returns its weight. */
function add(deps: Deps, run: ImportRun, batch: Batch, group: Candidate['group']): number {
  const { context } = batch;
  const firstNote = context.notes.length;
  const draft = toCheckedDraft(FORMATS[run.format ?? 'plain'], group, context);
  batch.groupKeys.push(group[0].groupKey);
  if (!draft) return 1;

  const candidate = { group, draft, isPartial: countSkipped(context.notes.slice(firstNote)) > 0 };
  const productId = group.find((row) => row.productId)?.productId;
  if (productId) batch.known.set(productId, candidate);
  else batch.fresh.push(...toOutcome(deps, context, candidate, { sellerId: run.sellerId }));

  const { description = '', descriptionHtml = '' } = draft.details;
  return (
    draft.variants.length +
    (description.length + descriptionHtml.length) / WEIGHT.charactersPerVariant
  );
}
