import type { Page, PageQuery, Reconciliation } from '@markethall/shared';
import { and, desc, eq, lt } from 'drizzle-orm';
import { mapInOrder } from '../../../infra/collections';
import { foundRow, onlyRow, type Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import type { Job } from '../../../infra/jobs/job';
import { sayStored, toStore } from '../../../infra/stored-words';
import { after, DAY, MINUTE } from '../../../infra/time';
import { explainDifference } from './describe';
import { separateExplained } from './explanations';
import { reconcile } from './reconcile';
import { reconciliations, type RunRow } from './tables';

/** Card payments can be disputed for about this long. Going further wastes Stripe's read quota. */
const NIGHTLY_DAYS = 120;
const STALLED_AFTER_MS = 15 * MINUTE;

const isRunning = eq(reconciliations.status, 'running');

/** Returns the id of the new run, or of the run already in progress. */
export function startRun(
  { db, jobs, now }: Pick<Deps, 'db' | 'jobs' | 'now'>,
  days?: number,
): Promise<string> {
  return db.transaction(async (tx) => {
    await tx
      .update(reconciliations)
      .set({ status: 'failed', failure: toStore('reconciliation.cutOff'), finishedAt: now() })
      .where(and(isRunning, lt(reconciliations.lastProgressAt, after(now(), -STALLED_AFTER_MS))));

    const [started] = await tx
      .insert(reconciliations)
      .values({
        id: newId('run'),
        status: 'running',
        since: days ? after(now(), -days * DAY) : null,
        startedAt: now(),
        lastProgressAt: now(),
      })
      .onConflictDoNothing()
      .returning();
    if (started) await jobs.enqueue(tx, reconcileJob, { id: started.id });
    return (
      started ??
      onlyRow(await tx.select().from(reconciliations).orderBy(desc(reconciliations.id)).limit(1))
    ).id;
  });
}

export async function getRun(
  { db, currency }: Pick<Deps, 'db' | 'currency'>,
  id: string,
): Promise<Reconciliation> {
  return toReconciliation(
    db,
    foundRow(
      await db.select().from(reconciliations).where(eq(reconciliations.id, id)),
      'reconciliation',
    ),
    currency,
  );
}

export async function listRuns(
  { db, currency }: Deps,
  query: PageQuery,
): Promise<Page<Reconciliation>> {
  const rows = await db
    .select()
    .from(reconciliations)
    .where(olderThanCursor(reconciliations.id, query))
    .orderBy(desc(reconciliations.id))
    .limit(query.limit + 1);
  return toPage(
    await mapInOrder(rows, (row) => toReconciliation(db, row, currency)),
    query,
    ({ id }) => id,
  );
}

export const reconcileJob: Job<{ id: string }> = {
  name: 'reconciliation.run',
  title: 'reconciliation',
  pool: 'background',
  async run(deps, { id }) {
    const [run] = await deps.db
      .select()
      .from(reconciliations)
      .where(and(eq(reconciliations.id, id), isRunning));
    if (run) await reconcile(deps, run);
  },
};

export const nightlyJob: Job = {
  name: 'reconciliation.nightly',
  title: 'reconciliation',
  schedule: '0 3 * * *',
  run: (deps) => startRun(deps, NIGHTLY_DAYS),
};

async function toReconciliation(
  db: Queryable,
  { since, startedAt, finishedAt, lastProgressAt, ...run }: RunRow,
  currency: string,
): Promise<Reconciliation> {
  // Messages are stored in English, so rebuild them in the reader's language.
  const differences = run.differences.map((one) => ({
    ...one,
    message: explainDifference(one, currency),
  }));
  return {
    ...run,
    ...(await separateExplained(db, differences)),
    failure: run.failure && sayStored(run.failure),
    currency,
    since: since?.toISOString() ?? null,
    startedAt: startedAt.toISOString(),
    finishedAt: finishedAt?.toISOString() ?? null,
  };
}
