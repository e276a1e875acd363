import { inArray, isNotNull, lte, sql, type NotNull } from 'drizzle-orm';
import {
  index,
  type ExtraConfigColumn,
  type IndexBuilder,
  type PgColumn,
  type PgTable,
} from 'drizzle-orm/pg-core';
import { time } from '../db/columns';
import type { Deps } from '../deps';
import { after, MINUTE } from '../time';
import type { Job } from './job';

const ROWS_PER_SWEEP = 500;

type TimeColumn = ReturnType<typeof time>;

/** Columns for a row that is polled from Stripe. `nextCheckAt` is null once its state is final. */
export function sweepColumns(): { waitingSince: NotNull<TimeColumn>; nextCheckAt: TimeColumn } {
  return { waitingSince: time().notNull(), nextCheckAt: time() };
}

export function sweepIndex({ nextCheckAt }: { nextCheckAt: ExtraConfigColumn }): IndexBuilder {
  return index().on(nextCheckAt).where(isNotNull(nextCheckAt));
}

export function startWaiting(now: Date): { waitingSince: Date; nextCheckAt: Date } {
  return { waitingSince: now, nextCheckAt: after(now, MINUTE) };
}

interface Sweep {
  name: string;
  table: PgTable & Record<'id' | 'waitingSince' | 'nextCheckAt', PgColumn>;
  /** Syncs one row from Stripe. */
  check: Job<{ id: string }>;
  longestPauseMs: number;
}

/**
 * Returns a job that queues `check` for the due rows every minute, so that a lost webhook only
 * causes a delay. Stripe rate-limits reads, so each row backs off to half the time it has waited.
 */
export function sweeper({ name, table, check, longestPauseMs }: Sweep): Job {
  async function run({ db, jobs, now }: Deps): Promise<void> {
    const at = now();
    const pause = sql`least(
      greatest((${at}::timestamptz - ${table.waitingSince}) / 2, interval '50 seconds'),
      ${longestPauseMs} * interval '1 millisecond')`;

    await db.transaction(async (tx) => {
      const due = await tx
        .select({ id: sql<string>`${table.id}` })
        .from(table)
        .where(lte(table.nextCheckAt, at))
        .orderBy(table.nextCheckAt)
        .limit(ROWS_PER_SWEEP)
        .for('no key update', { skipLocked: true });
      const ids = due.map(({ id }) => id);
      if (ids.length === 0) return;

      await tx
        .update(table)
        .set({ nextCheckAt: sql`${at}::timestamptz + ${pause}` })
        .where(inArray(table.id, ids));
      for (const id of ids) await jobs.enqueue(tx, check, { id }, { key: `${name}:${id}` });
    });
  }
  return { name, title: 'sweep', schedule: '* * * * *', run };
}
