import { DAYS_TO_RETURN, type NewReturn } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { after, DAY } from '../../../infra/time';
import { say } from '../../../infra/words';
import {
  checkRefundableLines,
  lockPayment,
  readRefundBasis,
  refundableOf,
  type RefundBasis,
  sellerOrderOf,
} from '../../money';
import type { SellerOrderRow } from '../../orders';
import { isOpen } from './steps';
import { returns } from './tables';

/** Per seller order, so that a buyer cannot harass a seller with repeated requests. */
const MAX_RETURNS = 10;

/** Returns the reason that a return cannot be requested now, or null if it can. */
export async function reasonCannotReturn(
  db: Queryable,
  basis: RefundBasis,
  now: Date,
): Promise<string | null> {
  const { id, total, deliveredAt } = basis.sellerOrder;
  if (total === 0 || refundableOf(basis).lines.length === 0) return say('returns.nothingLeft');
  if (deliveredAt && now > after(deliveredAt, DAYS_TO_RETURN * DAY))
    return say('returns.tooLate', { days: DAYS_TO_RETURN });

  const earlier = await db.select().from(returns).where(eq(returns.sellerOrderId, id));
  if (earlier.some(isOpen)) return say('returns.underWay');
  return earlier.length < MAX_RETURNS ? null : say('returns.tooMany', { max: MAX_RETURNS });
}

/** Returns the new return's id. */
export function requestReturn(
  { db, now }: Deps,
  sellerOrder: SellerOrderRow,
  { lines, reason, message }: NewReturn,
): Promise<string> {
  return db.transaction(async (tx) => {
    const basis = await readRefundBasis(
      tx,
      sellerOrderOf(await lockPayment(tx, sellerOrder.paymentId), sellerOrder.id),
    );
    const refusal = await reasonCannotReturn(tx, basis, now());
    if (refusal) throw new AppError('step_not_possible', refusal);
    checkRefundableLines(refundableOf(basis).lines, lines);

    const id = newId('return');
    await tx.insert(returns).values({
      id,
      sellerOrderId: sellerOrder.id,
      status: 'requested',
      reason,
      lines,
      history: [{ status: 'requested', by: 'buyer', message, at: now().toISOString() }],
      createdAt: now(),
    });
    return id;
  });
}
