import { setTimeout as sleep } from 'node:timers/promises';
import { getJson } from './client';

export type Sql = <Row>(text: string, values?: unknown[]) => Promise<Row[]>;

/** Waits until every webhook has been delivered and every due job has run. */
export async function settle(sql: Sql, sandboxUrl: string): Promise<void> {
  const headers = { authorization: 'Bearer sk_test_sandbox' };
  for (; ; await sleep(50)) {
    const { undelivered } = await getJson<{ undelivered: number }>(
      `${sandboxUrl}/sandbox/webhooks`,
      { headers },
    );
    const [job] = await sql<{ last_error: string | null }>(
      'select last_error from graphile_worker.jobs where run_at <= now() or last_error is not null limit 1',
    );
    if (job?.last_error) throw new Error(`A job failed: ${job.last_error}`);
    if (!job && undelivered === 0) return;
  }
}
