import { eq } from 'drizzle-orm';
import { mapInOrder } from '../../../infra/collections';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish, type WebhookReaders } from '../../../infra/events/publish';
import { viewerOf } from '../../orders';
import type { LockedPayment } from '../payments/queries';
import { getDisputeDetails, toDispute } from './queries';
import { isOpen } from './status';
import { type DisputeRow, disputes } from './tables';

/**
 * Publishes events for any change since the last call. Call it with the payment locked, after the
 * dispute has been posted to the ledger.
 */
export async function publishDisputeEvents(
  deps: Deps,
  tx: Transaction,
  { sellerOrders }: LockedPayment,
  { id, kind, status, announcedAs }: DisputeRow,
): Promise<void> {
  const state = `${kind} ${status}`;
  if (state === announcedAs) return;
  await tx.update(disputes).set({ announcedAs: state }).where(eq(disputes.id, id));

  const steps: ('created' | 'updated' | 'closed')[] = announcedAs ? [] : ['created'];
  if (!isOpen(status)) steps.push('closed');
  else if (announcedAs) steps.push('updated');
  const data = { disputeId: id, sellerIds: sellerOrders.map(({ sellerId }) => sellerId) };
  await publish(
    deps,
    tx,
    steps.map((step) => ({ type: `dispute.${step}`, data })),
  );
}

/** A shop sees only its own share of a dispute. */
const read: WebhookReaders['dispute.created'] = (deps, events, sellerId) => {
  const viewer = viewerOf({ sellerId: sellerId ?? undefined });
  return mapInOrder(events, async ({ disputeId }) =>
    toDispute(await getDisputeDetails(deps, viewer, disputeId), viewer, deps),
  );
};

export const webhookReaders = {
  'dispute.created': read,
  'dispute.updated': read,
  'dispute.closed': read,
};
