import type { Reconciliation } from '../../shared/src/index';
import { getJson } from './client';
import { waitUntil } from './wait';

/** Starts a reconciliation as the owner, and returns it once it has finished. */
export async function reconcile(
  origin: string,
  headers: Record<string, string>,
): Promise<Reconciliation> {
  const runs = `${origin}/api/v1/admin/reconciliations`;
  let run = await getJson<Reconciliation>(runs, { headers, body: {} });
  await waitUntil('the reconciliation', async () => {
    run = await getJson(`${runs}/${run.id}`, { headers });
    return run.status !== 'running';
  });
  return run;
}
