import type { ReturnStep } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Deps } from '../../infra/deps';
import { AppError, invalidField } from '../../infra/errors';
import type { Reader } from '../orders/seller-orders';
import { lockSale } from '../orders/take-back';
import { recordRefund, sendNow } from '../refunds/issue-refund';
import { findReturn } from './queries';
import { partyOf, stepsFor } from './steps';
import { returns } from './tables';

export async function takeStep(
  deps: Deps,
  reader: Reader,
  id: string,
  step: ReturnStep,
): Promise<void> {
  const { db, now } = deps;
  const { action, message = '', restock, shipping } = step;
  const by = partyOf(reader);
  const { paymentId } = (await findReturn(db, reader, id)).part;

  const refund = await db.transaction(async (tx) => {
    await lockSale(tx, paymentId);
    const { row, part, refund: earlier } = await findReturn(tx, reader, id);
    const status = stepsFor(by, row, earlier, now())[action];
    if (!status)
      throw new AppError('step_not_possible', 'That cannot be done with this return now.');
    if (!message && (action === 'decline' || action === 'escalate'))
      throw invalidField('message', 'Say why.');

    // Stock came back with the first try, if that got as far as Stripe.
    const request = {
      lines: row.lines,
      shipping,
      restock: restock && !(earlier?.restock && earlier.stripeRefundId),
    };
    const recorded =
      action === 'refund'
        ? await recordRefund(deps, tx, part, { ...request, reason: 'returned', madeBy: by })
        : null;
    const history = [...row.history, { status, by, message, at: now().toISOString() }];
    await tx
      .update(returns)
      .set({ status, history, refundId: recorded?.id })
      .where(eq(returns.id, id));
    return recorded;
  });
  if (refund) await sendNow(deps, refund);
}
