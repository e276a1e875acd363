import type { ReturnEvent } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { DomainEvent } from '../../../infra/events/domain-events';
import { publish } from '../../../infra/events/publish';
import type { SellerOrderRow } from '../../orders';
import { type ReturnRow, returns } from './tables';

/** Adds a step to a return's history. Call it with the payment locked. */
export async function saveStep(
  deps: Deps,
  tx: Transaction,
  sellerOrder: SellerOrderRow,
  row: ReturnRow,
  step: Omit<ReturnEvent, 'at'>,
  { refundId, returnAddress }: Partial<Pick<ReturnRow, 'refundId' | 'returnAddress'>> = {},
): Promise<void> {
  const history = [...row.history, { ...step, at: deps.now().toISOString() }];
  // The address can be the seller's home, so it is kept only while items may be sent to it.
  const keepsAddress = step.status === 'approved' || step.status === 'escalated';
  await tx
    .update(returns)
    .set({
      status: step.status,
      history,
      refundId,
      returnAddress: keepsAddress ? returnAddress : null,
    })
    .where(eq(returns.id, row.id));
  await publish(deps, tx, returnEvent(sellerOrder, row.id, row.history.length));
}

export function returnEvent(
  { id: sellerOrderId, sellerId }: SellerOrderRow,
  returnId: string,
  step: number,
): DomainEvent {
  return { type: 'return.updated', data: { returnId, sellerOrderId, sellerId, step } };
}
