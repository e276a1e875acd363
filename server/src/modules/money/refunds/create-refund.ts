// A refund is priced (price-refund.ts), recorded (here), sent to Stripe (stripe-refunds.ts) and
// booked as Stripe reports on it (apply-stripe-refund.ts, book-refund.ts).
import type { NewRefund } from '@markethall/shared';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { newId } from '../../../infra/ids';
import { startWaiting } from '../../../infra/jobs/sweep';
import { countClawback, countUnits, type SellerOrderRow } from '../../orders';
import { lockPayment, sellerOrderOf } from '../payments/queries';
import { bookRefund } from './book-refund';
import { refundEvent } from './events';
import { priceRefund } from './price-refund';
import { getRefund, readRefundBasis } from './queries';
import { checkRefundJob, sendNewRefund } from './stripe-refunds';
import { type RefundRow, refunds } from './tables';
import { cancelledBy, findUnshipped } from './unshipped-units';

/** The delay before the fallback job runs. By then the request has normally sent the refund. */
const FALLBACK_DELAY_MS = 10_000;

export interface RefundRequest extends NewRefund, Pick<RefundRow, 'madeBy'> {
  /** Whether it answers a buyer who says that these items never arrived. */
  isReportedMissing?: boolean;
}

export async function createRefund(
  deps: Deps,
  sellerOrder: SellerOrderRow,
  request: RefundRequest,
): Promise<RefundRow> {
  return trySendRefund(
    deps,
    await deps.db.transaction((tx) => recordRefund(deps, tx, sellerOrder, request)),
  );
}

/**
 * Records a refund and adds it to the seller order's refunded total straight away, so that a
 * concurrent refund cannot return the same money, and nobody ships its units.
 */
export async function recordRefund(
  deps: Deps,
  tx: Transaction,
  { id: sellerOrderId, paymentId }: SellerOrderRow,
  request: RefundRequest,
): Promise<RefundRow> {
  const { jobs, now } = deps;
  const { madeBy, note, restock, reason = 'requested' } = request;
  const lockedPayment = await lockPayment(tx, paymentId);
  const basis = await readRefundBasis(tx, sellerOrderOf(lockedPayment, sellerOrderId));
  const priced = priceRefund(basis, request, lockedPayment.payment.currency);

  const values = {
    ...priced,
    unshipped: findUnshipped(basis, priced.lines, reason, request.isReportedMissing),
    sellerOrderId,
    paymentId,
    madeBy,
    note,
    restock,
    reason,
    createdAt: now(),
  };
  const refund = onlyRow(
    await tx
      .insert(refunds)
      .values({ ...values, id: newId('refund'), status: 'sending', ...startWaiting(now()) })
      .returning(),
  );
  await countClawback(tx, sellerOrderId, 'refunded', refund);
  await countUnits(tx, 'cancelled', cancelledBy(refund));
  await publish(deps, tx, refundEvent('created', lockedPayment, refund));

  if (lockedPayment.payment.stripeChargeId && refund.amount > 0) {
    await jobs.enqueue(tx, checkRefundJob, { id: refund.id }, { delayMs: FALLBACK_DELAY_MS });
    return refund;
  }
  const update = { status: 'succeeded', isDebited: true, at: now() } as const;
  await bookRefund(deps, tx, await lockPayment(tx, paymentId), refund, update);
  return getRefund(tx, refund.id);
}

/** Sends a newly recorded refund to Stripe. If Stripe does not respond, a job retries it. */
export async function trySendRefund(deps: Deps, refund: RefundRow): Promise<RefundRow> {
  if (refund.status !== 'sending') return refund;
  await sendNewRefund(deps, refund).catch((err: unknown) =>
    deps.log.warn(
      { err, refundId: refund.id },
      'Could not send a refund to Stripe. A job will retry it',
    ),
  );
  return getRefund(deps.db, refund.id);
}
