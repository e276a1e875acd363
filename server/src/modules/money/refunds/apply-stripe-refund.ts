// What a refund that Stripe reports means for ours: one that we sent, one that a restored backup
// has lost, or one that was made in the Dashboard.
import { RefundReason } from '@markethall/shared';
import { currencyRules, fromStripeAmount } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { newId } from '../../../infra/ids';
import { startWaiting } from '../../../infra/jobs/sweep';
import { toStore } from '../../../infra/stored-words';
import { fromUnixTime } from '../../../infra/time';
import type { MessageKey } from '../../../infra/words';
import { countClawback } from '../../orders';
import { splitClawback } from '../payments/price-clawback';
import { lockPayment } from '../payments/queries';
import { bookRefund, type RefundUpdate } from './book-refund';
import { refundEvent } from './events';
import { type RefundRow, refunds } from './tables';

const FAILURES: Partial<Record<string, MessageKey>> = {
  expired_or_canceled_card: 'refunds.failures.cardExpired',
  lost_or_stolen_card: 'refunds.failures.cardLost',
  charge_for_pending_refund_disputed: 'refunds.failures.disputedMeanwhile',
  insufficient_funds: 'refunds.failures.balanceWasLow',
};

/** Applies a Stripe refund to its seller orders and the ledger. */
export function applyStripeRefund(
  deps: Deps,
  paymentId: string,
  refund: Stripe.Refund,
): Promise<void> {
  return deps.db.transaction(async (tx) => {
    const rows = await findRowsOf(deps, tx, paymentId, refund);
    const lockedPayment = await lockPayment(tx, paymentId);
    for (const row of rows) await bookRefund(deps, tx, lockedPayment, row, updateOf(refund));
  });
}

async function findRowsOf(
  deps: Deps,
  tx: Transaction,
  paymentId: string,
  refund: Stripe.Refund,
): Promise<RefundRow[]> {
  const lockedPayment = await lockPayment(tx, paymentId);
  const rows = await tx
    .select()
    .from(refunds)
    .where(eq(refunds.paymentId, paymentId))
    .orderBy(refunds.id);
  const linked = rows.filter(({ stripeRefundId }) => stripeRefundId === refund.id);
  if (linked.length > 0) return linked;

  const { markethall_refund: ownId, markethall_sale: sellerOrderId } = refund.metadata ?? {};
  // An attempt of ours that found no funds is made again, so it has no row of its own.
  if (ownId && hasFailedForFunds(refund)) return [];
  const unsent = rows.filter(({ status }) => status === 'sending');
  const own = unsent.filter(({ id }) => id === ownId);
  if (own.length > 0) return own;

  // A restore lost this refund, so whoever asked for a later one did not know of it.
  const isLost = ownId && !hasFailed(refund) && !rows.some(({ id }) => id === ownId);
  const repeats = unsent.filter(
    (row) => isLost && row.sellerOrderId === sellerOrderId && row.id > ownId,
  );
  const amount = fromStripeAmount(refund.amount, refund.currency);
  const same = repeats.find((row) => row.amount === amount);
  if (same) return [same];
  for (const row of repeats) {
    await bookRefund(deps, tx, lockedPayment, row, {
      status: 'failed',
      isDebited: false,
      failure: toStore('refunds.failures.earlierRefundFound'),
      at: deps.now(),
    });
  }
  return recordExternalRefund(deps, tx, paymentId, refund);
}

/** Whether the refunded amount is currently out of the Stripe account. */
export function isDebited(refund: Stripe.Refund): boolean {
  return (
    !hasFailed(refund) && (refund.status === 'succeeded' || refund.balance_transaction !== null)
  );
}

/** Records a refund created outside the marketplace, split across the charge's seller orders. */
async function recordExternalRefund(
  deps: Deps,
  tx: Transaction,
  paymentId: string,
  refund: Stripe.Refund,
): Promise<RefundRow[]> {
  const { now } = deps;
  const lockedPayment = await lockPayment(tx, paymentId);
  const { currency } = lockedPayment.payment;
  // A refund of ours that was lost by restoring a backup names its seller order in its metadata.
  const named = lockedPayment.sellerOrders.filter(
    ({ id }) => id === refund.metadata?.markethall_sale,
  );
  const shares = splitClawback(
    named.length > 0 ? named : lockedPayment.sellerOrders,
    fromStripeAmount(refund.amount, currency),
    currencyRules(currency).step,
  );
  for (const { sellerOrder, clawback } of shares)
    await countClawback(tx, sellerOrder.id, 'refunded', clawback);

  const reason = RefundReason.safeParse(refund.reason).data ?? 'other';
  const common = {
    paymentId,
    status: 'sending',
    reason,
    madeBy: 'stripe',
    createdAt: fromUnixTime(refund.created),
  } as const;
  const rows = await tx
    .insert(refunds)
    .values(
      shares.map(({ sellerOrder, clawback }) => ({
        id: newId('refund'),
        sellerOrderId: sellerOrder.id,
        ...clawback,
        ...common,
        ...startWaiting(now()),
      })),
    )
    .returning();
  for (const row of rows) await publish(deps, tx, refundEvent('created', lockedPayment, row));
  return rows;
}

export function hasFailedForFunds(refund: Stripe.Refund): boolean {
  return refund.status === 'failed' && refund.failure_reason === 'insufficient_funds';
}

export function hasFailed({ status }: Stripe.Refund): boolean {
  return status === 'failed' || status === 'canceled';
}

function updateOf(refund: Stripe.Refund): RefundUpdate {
  const update = {
    isDebited: isDebited(refund),
    needsFunds: refund.pending_reason === 'insufficient_funds',
    stripeRefundId: refund.id,
    at: fromUnixTime(refund.created),
  };
  if (!hasFailed(refund))
    return { ...update, status: refund.status === 'succeeded' ? 'succeeded' : 'pending' };
  return {
    ...update,
    status: 'failed',
    failure: toStore(FAILURES[refund.failure_reason ?? ''] ?? 'refunds.failures.notReceived'),
  };
}
