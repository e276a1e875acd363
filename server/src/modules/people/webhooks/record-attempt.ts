import type { WebhookAttempt } from '@markethall/shared';
import { and, eq, isNotNull, isNull } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { nextAttemptAfter } from './retries';
import { disableIfFailing } from './disable-endpoint';
import { type DeliveryRow, webhookDeliveries, webhookEndpoints } from './tables';

const KEPT_ATTEMPTS = 30;

/** Returns the updated delivery, or undefined if it has been deleted. */
export function recordAttempt(
  deps: Deps,
  { id, endpointId }: DeliveryRow,
  attempt: WebhookAttempt,
  { isManual }: { isManual: boolean },
): Promise<DeliveryRow | undefined> {
  const { failingSince } = webhookEndpoints;
  const isEndpoint = eq(webhookEndpoints.id, endpointId);
  const isThisOne = eq(webhookDeliveries.id, id);

  return deps.db.transaction(async (tx) => {
    // Lock the endpoint first, as `changeEndpoint` does, to avoid a deadlock.
    await tx.select({ failingSince }).from(webhookEndpoints).where(isEndpoint).for('no key update');
    const [row] = await tx.select().from(webhookDeliveries).where(isThisOne).for('update');
    if (!row) return undefined;

    const attempts = [...row.attempts, attempt].slice(-KEPT_ATTEMPTS);
    const changes = { attempts, ...stateAfter(row, attempt, isManual) };
    const saved = onlyRow(
      await tx.update(webhookDeliveries).set(changes).where(isThisOne).returning(),
    );
    await tx
      .update(webhookEndpoints)
      .set({ failingSince: attempt.problem ? new Date(attempt.at) : null })
      .where(and(isEndpoint, attempt.problem ? isNull(failingSince) : isNotNull(failingSince)));

    const ranOutOfRetries = row.status === 'pending' && saved.status === 'failed';
    if (ranOutOfRetries) await disableIfFailing(deps, tx, saved);
    return saved;
  });
}

/** A failed manual attempt does not affect the retry schedule. */
function stateAfter(
  row: DeliveryRow,
  attempt: WebhookAttempt,
  isManual: boolean,
): Partial<DeliveryRow> {
  if (!attempt.problem) return { status: 'succeeded', nextAttemptAt: null };
  if (isManual || row.status !== 'pending') return {};
  const at = new Date(attempt.at);
  const [failures, firstFailedAt] = [row.failures + 1, row.firstFailedAt ?? at];
  const nextAttemptAt = nextAttemptAfter(failures, firstFailedAt, at);
  return { failures, firstFailedAt, nextAttemptAt, status: nextAttemptAt ? 'pending' : 'failed' };
}
