import { type SQL, sql } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import { countJobs } from '../../../infra/jobs/queue';
import type { Reading } from '../../../infra/metrics';
import { stripeEvents } from '../../../infra/stripe/tables';
import { transfers } from '../../money';
import { reconciliations } from '../reconciliation/tables';

/** Reads as zero if the query finds nothing. */
function numberFrom(query: SQL): Reading['read'] {
  return async (db) => {
    const { rows } = await db.execute<{ value: string | null }>(sql`select (${query}) as value`);
    return Number(onlyRow(rows).value);
  };
}

const ofLastRun = (value: SQL): Reading['read'] =>
  numberFrom(
    sql`select ${value} from ${reconciliations} where status = 'done' order by id desc limit 1`,
  );

export const readings: Reading[] = [
  {
    name: 'jobs_due',
    help: 'Jobs that are running, or waiting for a worker',
    read: async (db) => (await countJobs(db)).due,
  },
  {
    name: 'jobs_failing',
    help: 'Jobs whose last try failed',
    read: async (db) => (await countJobs(db)).failing,
  },
  {
    name: 'oldest_job_age_seconds',
    help: 'How long the oldest job has waited for a worker',
    read: numberFrom(sql`
      select extract(epoch from now() - min(run_at)) from graphile_worker.jobs
      where run_at <= now() and locked_at is null and attempts < max_attempts`),
  },
  {
    name: 'oldest_owed_transfer_age_seconds',
    help: 'How long the oldest unsent transfer has been owed',
    read: numberFrom(sql`
      select extract(epoch from now() - min(created_at)) from ${transfers}
      where status = 'owed' and next_check_at is not null`),
  },
  {
    name: 'last_stripe_webhook_timestamp_seconds',
    help: 'When an event last came from Stripe',
    read: numberFrom(sql`select extract(epoch from max(received_at)) from ${stripeEvents}`),
  },
  {
    name: 'reconciliation_differences',
    help: 'What the last finished reconciliation could not repair, and nobody has explained',
    read: ofLastRun(sql`(
      select count(*) from jsonb_array_elements(differences) it where not exists (
        select from explained_differences
        where (subject, stripe_id, stripe_amount, ledger_amount) = (it->>'subject', it->>'stripeId',
          (it->>'stripeAmount')::bigint, (it->>'ledgerAmount')::bigint)))`),
  },
  {
    name: 'last_reconciliation_timestamp_seconds',
    help: 'When a reconciliation last finished',
    read: ofLastRun(sql`extract(epoch from finished_at)`),
  },
];
