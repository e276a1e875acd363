// After a restore, Stripe has money that we moved and no longer know of. Most of it is recognised
// when its cause is booked again. This records the rest, such as the release of held funds, or a
// reversal for a refund that has since failed. What was not due is evened out with the seller.
import { fromStripeAmount } from '@markethall/shared/money';
import { and, eq, isNotNull, isNull } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Queryable, Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { startWaiting } from '../../../infra/jobs/sweep';
import { idOf, listAll } from '../../../infra/stripe/client';
import { fromUnixTime } from '../../../infra/time';
import { addToWithheld, type PaymentRow, type SellerOrderRow, sellerOrders } from '../../orders';
import { getSeller, sellers } from '../../people';
import { markReleased } from '../holds/held-funds';
import { atPar, type Exchange, exchangeOfFee } from '../payments/exchange';
import { findPaymentByCharge, lockPayment } from '../payments/queries';
import { type Cause, payFromBalance, reverseTransfers } from './adjust-seller-balance';
import { addToDebts, lockUnreservedDebt } from './debts';
import { isForSale, isOurs, type Sent, withoutRecord } from './identity';
import { alike, countedIn, totalAmountOf } from './queries';
import { type Found, lockRecordsOf, recordFound } from './record-sent';
import { sendTransfersOf } from './send-transfer';
import { listStripeTransfers } from './stripe-operations';
import { type TransferRow, transfers } from './tables';

/** A lost transfer that was reversed in full adds up to nothing, so no amount gives it away. */
export async function isLostAndReversed(
  db: Queryable,
  transfer: Stripe.Transfer,
): Promise<boolean> {
  const { id, amount, amount_reversed, transfer_group: orderId, destination } = transfer;
  if (amount_reversed < amount || !orderId || !destination || !isOurs(transfer)) return false;
  const unrecorded = await db
    .select({ id: sellerOrders.id })
    .from(sellerOrders)
    .innerJoin(sellers, eq(sellers.id, sellerOrders.sellerId))
    .leftJoin(transfers, eq(transfers.stripeId, id))
    .where(
      and(
        eq(sellerOrders.orderId, orderId),
        eq(sellers.stripeAccountId, idOf(destination)),
        isNull(transfers.id),
      ),
    );
  return unrecorded.length > 0;
}

export async function recoverTransfers(deps: Deps, orderId: string): Promise<void> {
  const paid = await deps.db
    .select()
    .from(sellerOrders)
    .where(and(eq(sellerOrders.orderId, orderId), isNotNull(sellerOrders.paidAt)));
  for (const sellerOrder of paid) await recoverTransfersOf(deps, sellerOrder);
}

async function recoverTransfersOf(deps: Deps, sellerOrder: SellerOrderRow): Promise<void> {
  const { db, stripe } = deps;
  const { id, orderId, sellerId, paymentId } = sellerOrder;
  // The transfers that are due have the first claim to what Stripe has.
  await sendTransfersOf(deps, sellerOrder);
  const { stripeAccountId } = await getSeller(db, sellerId);
  const found = (await listStripeTransfers(deps, orderId, stripeAccountId))
    .filter(isOurs)
    .reverse();
  const reversals = new Map<string, Sent[]>();
  for (const { id } of found.filter(({ amount_reversed }) => amount_reversed > 0))
    reversals.set(id, await listAll(stripe.v1.transfers.listReversals(id, { limit: 100 })));

  await db.transaction(async (tx) => {
    const { payment } = await lockPayment(tx, paymentId);
    const rows = await lockRecordsOf(tx, sellerOrder);
    const lost = withoutRecord(found, alike(rows, { kind: 'transfer', reversesId: null }));
    const recovered: TransferRow[] = [];
    for (const one of lost)
      recovered.push(await recordTransfer(deps, tx, payment, sellerOrder, one));

    const isRelease = lost.some((one) => isForSale(sellerOrder, one));
    const released = isRelease ? ((await markReleased(deps, tx, sellerOrder))?.amount ?? 0) : 0;
    const excess = totalAmountOf(recovered) - released;
    await addToDebts(tx, payment.currency, [{ sellerId, amount: excess }]);

    let reversed = 0;
    for (const { id: reversesId, stripeId } of [...rows, ...recovered]) {
      const listed = reversals.get(stripeId ?? '');
      if (!stripeId || !listed) continue;
      const terms = {
        ...termsOf(deps, payment, sellerOrder),
        kind: 'reversal',
        reversesId,
      } as const;
      const amount = sumLost(listed, alike(rows, terms), atPar(payment.currency));
      if (amount > 0) await recordFound(tx, { ...terms, amount }, stripeId);
      reversed += amount;
    }

    const cause = { causeId: id, reference: null, payment, sellerOrder };
    if (excess > reversed) return reverseTransfers(deps, tx, cause, excess - reversed);
    const shortfall = reversed - excess;
    const paid = await payCredit(deps, tx, cause, Math.min(shortfall, reversed));
    // A release that fell short of the hold had repaid a debt.
    if (released > 0) await addToWithheld(tx, id, shortfall - paid);
  });
  await sendTransfersOf(deps, sellerOrder);
}

/**
 * Gives back a lost reversal that is no longer due, such as for a chargeback that has since been won.
 * As a credit it could wait for ever, because held sales do not pay one. Returns the amount paid.
 */
async function payCredit(deps: Deps, tx: Transaction, cause: Cause, most: number): Promise<number> {
  if (most === 0) return 0;
  const { causeId, payment, sellerOrder } = cause;
  const { sellerId } = sellerOrder;
  const amount = Math.max(0, Math.min(most, -(await lockUnreservedDebt(tx, sellerId))));
  await addToDebts(tx, payment.currency, [{ sellerId, amount }]);
  await payFromBalance(deps, tx, payment, { sellerOrder, causeId, amount });
  return amount;
}

export async function recoverFeeRefunds(deps: Deps, fee: Stripe.ApplicationFee): Promise<void> {
  const { db, stripe } = deps;
  const payment = await findPaymentByCharge(db, fee.charge, idOf(fee.account));
  if (!payment) return;
  const [sellerOrder] = await db
    .select()
    .from(sellerOrders)
    .where(eq(sellerOrders.paymentId, payment.id));
  if (!sellerOrder) return;
  await sendTransfersOf(deps, sellerOrder);
  const listed = await listAll(stripe.v1.applicationFees.listRefunds(fee.id, { limit: 100 }));
  const exchange = await exchangeOfFee(deps, fee);

  await db.transaction(async (tx) => {
    const sourceChargeId = idOf(fee.charge);
    const terms = {
      ...termsOf(deps, payment, sellerOrder),
      kind: 'fee_refund',
      reversesId: null,
      sourceChargeId,
    } as const;
    const amount = sumLost(listed, alike(await lockRecordsOf(tx, sellerOrder), terms), exchange);
    if (amount <= exchange.tolerance) return;
    await recordFound(tx, { ...terms, amount }, sourceChargeId);
    await addToDebts(tx, payment.currency, [{ sellerId: sellerOrder.sellerId, amount }]);
  });
}

function recordTransfer(
  deps: Deps,
  tx: Transaction,
  payment: PaymentRow,
  sellerOrder: SellerOrderRow,
  transfer: Stripe.Transfer,
): Promise<TransferRow> {
  const { id, amount, currency, created, source_transaction: source } = transfer;
  const found = {
    ...termsOf(deps, payment, sellerOrder),
    kind: 'transfer',
    amount: fromStripeAmount(amount, currency),
    sourceChargeId: source && idOf(source),
    stripeId: id,
    sentAt: fromUnixTime(created),
    ...(isForSale(sellerOrder, transfer) && { causeId: null }),
  } as const;
  return recordFound(tx, found, id);
}

/** Anything done by hand in the Dashboard is left out, and shows as a difference. */
function sumLost(listed: Sent[], rows: TransferRow[], { fromStripe }: Exchange): number {
  const unknown = withoutRecord(listed, rows);
  const uncounted = fromStripe(totalAmountOf(unknown)) - countedIn(rows);
  return Math.max(0, Math.min(uncounted, fromStripe(totalAmountOf(unknown.filter(isOurs)))));
}

function termsOf(
  { now }: Deps,
  { currency }: PaymentRow,
  { id, sellerId, orderId }: SellerOrderRow,
): Omit<Found, 'kind' | 'amount'> {
  return {
    sellerId,
    orderId,
    sellerOrderId: id,
    causeId: id,
    currency,
    createdAt: now(),
    sentAt: now(),
    ...startWaiting(now()),
  };
}
