import { WEBHOOK_RETRY_DAYS } from '@markethall/shared';
import { and, eq, isNotNull, lte } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { say } from '../../../infra/words';
import { queueMail } from '../../core';
import { listOwnersOf } from '../sellers/queries';
import { type DeliveryRow, webhookDeliveries, webhookEndpoints } from './tables';

/** Disables the endpoint if every attempt failed for as long as this delivery was being retried. */
export async function disableIfFailing(
  deps: Deps,
  tx: Transaction,
  { id: deliveryId, endpointId, firstFailedAt }: DeliveryRow,
): Promise<void> {
  if (!firstFailedAt) return;
  const { id, isEnabled, failingSince } = webhookEndpoints;
  const [disabled] = await tx
    .update(webhookEndpoints)
    .set({ isEnabled: false })
    .where(and(eq(id, endpointId), isEnabled, lte(failingSince, firstFailedAt)))
    .returning();
  if (!disabled) return;
  await failPending(tx, endpointId);

  const url = `${deps.publicUrl}/${disabled.sellerId ? 'seller' : 'admin'}/webhooks/${endpointId}`;
  // Show only the host, because the rest of the URL may contain a token.
  const { host } = new URL(disabled.url);
  for (const owner of await listOwnersOf(tx, disabled.sellerId)) {
    await queueMail(deps, tx, {
      key: `webhook-off:${deliveryId}:${owner.id}`,
      to: owner,
      write: () => ({
        subject: say('webhooks.mail.subject', { host }),
        blocks: [
          { text: say('webhooks.mail.why', { host, days: WEBHOOK_RETRY_DAYS }) },
          { text: say('webhooks.mail.next') },
          { button: say('webhooks.mail.button'), url },
        ],
      }),
    });
  }
}

export async function failPending(tx: Transaction, endpointId: string): Promise<void> {
  await tx
    .update(webhookDeliveries)
    .set({ status: 'failed', nextAttemptAt: null })
    .where(
      and(eq(webhookDeliveries.endpointId, endpointId), isNotNull(webhookDeliveries.nextAttemptAt)),
    );
}
