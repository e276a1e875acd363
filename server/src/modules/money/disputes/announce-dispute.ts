import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { readerOf, type Sale } from '../../orders';
import { announce } from '../../people';
import { getCase, toDispute } from './queries';
import { isOpen } from './status';
import { type DisputeRow, disputes } from './tables';

/** Tells what is new of a dispute. Its money has to be booked by now, and its sale locked. */
export async function announceDispute(
  deps: Deps,
  tx: Transaction,
  { parts }: Sale,
  { id, kind, status, announcedAs }: DisputeRow,
): Promise<void> {
  const state = `${kind} ${status}`;
  if (state === announcedAs) return;
  await tx.update(disputes).set({ announcedAs: state }).where(eq(disputes.id, id));

  const steps: ('created' | 'updated' | 'closed')[] = announcedAs ? [] : ['created'];
  if (!isOpen(status)) steps.push('closed');
  else if (announcedAs) steps.push('updated');
  await announce(
    deps,
    tx,
    steps.map((step) => ({
      type: `dispute.${step}`,
      sellerIds: parts.map(({ sellerId }) => sellerId),
      async read(inside, listener) {
        const reader = readerOf({ sellerId: listener ?? undefined });
        return toDispute(await getCase(inside, reader, id), reader, deps.currency);
      },
    })),
  );
}
