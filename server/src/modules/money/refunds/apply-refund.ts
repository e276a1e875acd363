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
import { countClawback, lockPayment } from '../../orders';
import { splitClawback } from '../transfers/clawback-rules';
import { advanceRefund, type RefundUpdate } from './advance-refund';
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
    await lockPayment(tx, paymentId);
    const known = (
      await tx.select().from(refunds).where(eq(refunds.paymentId, paymentId)).orderBy(refunds.id)
    ).filter(
      ({ id, status, stripeRefundId }) =>
        stripeRefundId === refund.id ||
        (status === 'sending' && id === refund.metadata?.markethall_refund),
    );
    const rows = known.length > 0 ? known : await recordExternalRefund(deps, tx, paymentId, refund);
    const lockedPayment = await lockPayment(tx, paymentId);
    for (const row of rows) await advanceRefund(deps, tx, lockedPayment, row, updateOf(refund));
  });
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
  const { currency, now } = deps;
  const lockedPayment = await lockPayment(tx, paymentId);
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

export function hasFailed({ status }: Stripe.Refund): boolean {
  return status === 'failed' || status === 'canceled';
}

function updateOf(refund: Stripe.Refund): RefundUpdate {
  const update = {
    isDebited: isDebited(refund),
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
