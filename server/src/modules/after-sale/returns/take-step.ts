import type { ReturnStep } from '@markethall/shared';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError, invalidField } from '../../../infra/errors';
import { say } from '../../../infra/words';
import {
  lockPayment,
  quantityOf,
  readRefundBasis,
  recordRefund,
  refundableOf,
  type RefundRow,
  trySendRefund,
} from '../../money';
import type { SellerOrderRow, Viewer } from '../../orders';
import { findReturn } from './queries';
import { saveStep } from './save-step';
import { type Party, partyOf, stepsFor } from './steps';
import type { ReturnRow } from './tables';

export async function takeStep(
  deps: Deps,
  viewer: Viewer,
  id: string,
  step: ReturnStep,
): Promise<void> {
  const { db, now } = deps;
  const { action, message = '' } = step;
  const by = partyOf(viewer);
  const { paymentId } = (await findReturn(db, viewer, id)).sellerOrder;

  const refund = await db.transaction(async (tx) => {
    await lockPayment(tx, paymentId);
    const { row, sellerOrder, refund: earlier } = await findReturn(tx, viewer, id);
    const status = stepsFor(by, row, earlier, now())[action];
    if (!status) throw new AppError('step_not_possible', say('returns.stepNotPossible'));
    if (!message && (action === 'decline' || action === 'escalate'))
      throw invalidField('message', say('returns.reasonNeeded'));

    const recorded =
      action === 'refund' ? await refundReturn(deps, tx, sellerOrder, row, { ...step, by }) : null;
    await saveStep(deps, tx, sellerOrder, row, { status, by, message, refundId: recorded?.id });
    return recorded;
  });
  if (refund) await trySendRefund(deps, refund);
}

/** Refunds the returned items, except any that were already refunded from the order. */
async function refundReturn(
  deps: Deps,
  tx: Transaction,
  sellerOrder: SellerOrderRow,
  row: ReturnRow,
  { restock, shipping, by }: ReturnStep & { by: Party },
): Promise<RefundRow> {
  const left = refundableOf(await readRefundBasis(tx, sellerOrder)).lines;
  const lines = row.lines
    .map(({ itemId, quantity }) => ({
      itemId,
      quantity: Math.min(quantity, quantityOf(left, itemId)),
    }))
    .filter(({ quantity }) => quantity > 0);
  if (lines.length === 0) throw new AppError('step_not_possible', say('returns.alreadyRefunded'));
  return recordRefund(deps, tx, sellerOrder, {
    lines,
    restock,
    shipping,
    reason: 'returned',
    madeBy: by,
  });
}
