import { sql } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Job } from '../../../infra/jobs/job';

const BATCH_SIZE = 20_000;

/** Adds new entries to the daily totals. `ledgerSums` is correct whether or not this has run. */
export const sumDaysJob: Job = {
  name: 'ledger.sum-days',
  title: 'other',
  schedule: '* * * * *',
  pool: 'background',
  run: ({ db, jobs }) =>
    db.transaction(async (tx) => {
      // Blocks concurrent runs of this job, and changes to the time zone.
      await tx.execute(sql`select from marketplace_settings for no key update`);
      const { rows } = await tx.execute<{ count: number }>(sql`
        with taken as (
          delete from unsummed_entries where entry_id = any(array(
            select entry_id from unsummed_entries order by entry_id limit ${BATCH_SIZE}))
          returning entry_id
        ), summed as (
          insert into ledger_days as stored (seller_id, day, kind, account, amount, lines, entries)
          select seller_id, day, kind, account, sum(amount), sum(lines), sum(entries)
          from unsummed_lines where entry_id = any(array(select entry_id from taken))
          group by seller_id, day, kind, account
          on conflict (seller_id, day, kind, account) do update set
            amount = stored.amount + excluded.amount,
            lines = stored.lines + excluded.lines,
            entries = stored.entries + excluded.entries
        )
        select count(*)::int from taken`);
      if (onlyRow(rows).count === BATCH_SIZE) await jobs.enqueue(tx, sumDaysJob, undefined);
    }),
};
