import type { NewWriteOff } from '@markethall/shared';
import { and, eq, gt, isNull, sql } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError, invalidField } from '../../../infra/errors';
import { publish } from '../../../infra/events/publish';
import { newId } from '../../../infra/ids';
import { readerFormat, say } from '../../../infra/words';
import type { PaymentRow, SellerOrderRow } from '../../orders';
import { getSeller } from '../../people';
import { holds } from '../holds/tables';
import { postEntry } from '../ledger/post-entry';
import { sumUnreceived, sumWrittenOffSince } from '../ledger/queries';
import { lockUnreservedDebt } from './debts';
import { listTransfersOf, totalAmountOf } from './queries';
import { debts } from './tables';

/** Returns the debt that remains. */
export function writeOffDebt(
  deps: Deps,
  sellerId: string,
  { amount, expectedDebt }: NewWriteOff,
): Promise<number> {
  const { db, currency, now } = deps;
  const money = (value: number): string => readerFormat().money(Math.max(0, value), currency);
  return db.transaction(async (tx) => {
    await getSeller(tx, sellerId);
    const unreserved = await lockUnreservedDebt(tx, sellerId);
    const [{ amount: debt } = { amount: 0 }] = await tx
      .select()
      .from(debts)
      .where(eq(debts.sellerId, sellerId));
    if (expectedDebt !== undefined && expectedDebt !== debt)
      throw new AppError('step_not_possible', say('risk.debtChanged', { debt: money(debt) }));
    if (amount > debt)
      throw invalidField('amount', say('risk.moreThanDebt', { debt: money(debt) }));
    if (amount > unreserved) throw new AppError('step_not_possible', say('risk.beingCollected'));

    await tx
      .update(debts)
      .set({ amount: debt - amount, writtenOff: sql`${debts.writtenOff} + ${amount}` })
      .where(eq(debts.sellerId, sellerId));
    const writeOffId = newId('writeoff');
    await postEntry(tx, {
      kind: 'write_off',
      sourceId: writeOffId,
      sellerId,
      occurredAt: now(),
      currency,
      debit: { bad_debts: amount },
      credit: { seller_write_offs: amount },
    });
    await publish(deps, tx, { type: 'debt.written_off', data: { sellerId, writeOffId, amount } });
    return debt - amount;
  });
}

/**
 * Keeps back what is due to a seller for a loss that they never bore, because it was written off.
 * Returns how much that is.
 */
export async function recoverWriteOff(
  { now }: Deps,
  tx: Transaction,
  {
    causeId,
    payment,
    sellerOrder,
  }: { causeId: string; payment: PaymentRow; sellerOrder: SellerOrderRow },
  due: number,
): Promise<number> {
  const { sellerId, orderId } = sellerOrder;
  const hasWriteOffs = and(eq(debts.sellerId, sellerId), gt(debts.writtenOff, 0));
  const [debt] = await tx.select().from(debts).where(hasWriteOffs).for('no key update');
  if (!debt) return 0;
  // A write-off from before this order caused a debt was of another debt.
  const since = await sumWrittenOffSince(
    tx,
    sellerOrder,
    payment.flow === 'offline' ? ['sale'] : ['refund', 'dispute'],
  );
  const notBorne = due - (await shortfallOf(tx, sellerOrder));
  const amount = Math.max(0, Math.min(debt.writtenOff, since, notBorne));

  await tx
    .update(debts)
    .set({ writtenOff: debt.writtenOff - amount })
    .where(hasWriteOffs);
  await postEntry(tx, {
    kind: 'write_off_recovered',
    sourceId: causeId,
    sellerId,
    orderId,
    occurredAt: now(),
    currency: debt.currency,
    debit: { seller_write_offs: amount },
    credit: { bad_debts: amount },
  });
  return amount;
}

/** What a seller has earned from an order, and is not yet getting in any way. */
async function shortfallOf(tx: Transaction, sellerOrder: SellerOrderRow): Promise<number> {
  const held = await tx
    .select()
    .from(holds)
    .where(and(eq(holds.id, sellerOrder.id), isNull(holds.releasedAt)));
  const unsent = (await listTransfersOf(tx, [sellerOrder])).filter(
    ({ status, kind }) => status !== 'sent' && kind !== 'reversal',
  );
  const coming = sellerOrder.withheld + totalAmountOf([...held, ...unsent]);
  return Math.max(0, (await sumUnreceived(tx, sellerOrder)) - coming);
}
