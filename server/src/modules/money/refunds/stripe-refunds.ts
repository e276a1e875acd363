// Sending refunds to Stripe, and following what becomes of them and of any that are created there.
import { RefundReason } from '@markethall/shared';
import { currencyRules, fromStripeAmount, toStripeAmount } from '@markethall/shared/money';
import { and, eq } from 'drizzle-orm';
import Stripe from 'stripe';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { newId } from '../../../infra/ids';
import type { Job } from '../../../infra/jobs/job';
import { startWaiting, sweeper } from '../../../infra/jobs/sweep';
import { toStore } from '../../../infra/stored-words';
import {
  isRefusal,
  isStoredFailure,
  listAll,
  onAccountOrPlatform,
} from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { DAY, fromUnixTime } from '../../../infra/time';
import type { MessageKey } from '../../../infra/words';
import { countClawback, type PaymentRow } from '../../orders';
import { splitClawback } from '../payments/price-clawback';
import {
  findPaymentByCharge,
  getPayment,
  lockPayment,
  onPaymentAccount,
} from '../payments/queries';
import { bookRefund, type RefundUpdate } from './book-refund';
import { refundEvent } from './events';
import { getRefund } from './queries';
import { type RefundRow, refunds } from './tables';

const REFUSALS: Partial<Record<string, MessageKey>> = {
  charge_disputed: 'refunds.failures.disputed',
  charge_already_refunded: 'refunds.failures.alreadyRefunded',
  balance_insufficient: 'refunds.failures.balanceIsLow',
};

export async function sendRefund(deps: Deps, refund: RefundRow): Promise<void> {
  const { db, stripe } = deps;
  const payment = await getPayment(db, refund.paymentId);
  const params: Stripe.RefundCreateParams = {
    charge: payment.stripeChargeId ?? undefined,
    amount: toStripeAmount(refund.amount, payment.currency),
    reason:
      refund.reason === 'fraudulent' || refund.reason === 'duplicate'
        ? refund.reason
        : 'requested_by_customer',
    metadata: { markethall_refund: refund.id, markethall_sale: refund.sellerOrderId },
  };

  try {
    const sent = await stripe.v1.refunds.create(params, {
      ...onPaymentAccount(payment),
      idempotencyKey: refund.spentKeys > 0 ? `${refund.id}-${refund.spentKeys}` : refund.id,
    });
    await applyStripeRefund(deps, payment.id, sent);
  } catch (error) {
    if (isStoredFailure(error)) {
      await db
        .update(refunds)
        .set({ spentKeys: refund.spentKeys + 1 })
        .where(and(eq(refunds.id, refund.id), eq(refunds.spentKeys, refund.spentKeys)));
    }
    const { StripeCardError, StripePermissionError } = Stripe.errors;
    const isFinal =
      isRefusal(error) ||
      error instanceof StripeCardError ||
      error instanceof StripePermissionError;
    if (!isFinal) throw error;
    await markRefused(deps, refund, error);
  }
}

function markRefused(
  deps: Deps,
  { id, paymentId }: RefundRow,
  err: Stripe.errors.StripeError,
): Promise<void> {
  deps.log.warn({ err, refundId: id }, 'Stripe refused a refund');
  const failure = toStore(REFUSALS[err.code ?? ''] ?? 'refunds.failures.refused');
  return deps.db.transaction(async (tx) => {
    const lockedPayment = await lockPayment(tx, paymentId);
    const refund = await getRefund(tx, id);
    if (refund.status !== 'sending') return;
    await bookRefund(deps, tx, lockedPayment, refund, {
      status: 'failed',
      isDebited: false,
      failure,
      at: deps.now(),
    });
  });
}

const FAILURES: Partial<Record<string, MessageKey>> = {
  expired_or_canceled_card: 'refunds.failures.cardExpired',
  lost_or_stolen_card: 'refunds.failures.cardLost',
  charge_for_pending_refund_disputed: 'refunds.failures.disputedMeanwhile',
  insufficient_funds: 'refunds.failures.balanceWasLow',
};

/** Applies a Stripe refund to its seller orders and the ledger. */
function applyStripeRefund(deps: Deps, paymentId: string, refund: Stripe.Refund): Promise<void> {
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
    for (const row of rows) await bookRefund(deps, tx, lockedPayment, row, updateOf(refund));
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

function hasFailed({ status }: Stripe.Refund): boolean {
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

/** Applies all of a charge's Stripe refunds, and sends any of ours that Stripe does not have. */
export async function syncRefunds(deps: Deps, payment: PaymentRow): Promise<void> {
  const { db, stripe } = deps;
  if (!payment.stripeChargeId) return;
  const findUnsent = (): Promise<RefundRow[]> =>
    db
      .select()
      .from(refunds)
      .where(and(eq(refunds.paymentId, payment.id), eq(refunds.status, 'sending')))
      .orderBy(refunds.id);
  // Read before listing. A new idempotency key is safe only if a list fetched after the old key
  // failed shows that it created no refund.
  const spentKeys = new Map((await findUnsent()).map((refund) => [refund.id, refund.spentKeys]));
  const listed = await listAll(
    stripe.v1.refunds.list(
      { charge: payment.stripeChargeId, limit: 100 },
      onPaymentAccount(payment),
    ),
  );
  const oldestFirst = listed.reverse();

  // External refunds are split by what remains of each seller order. Failed refunds and our own
  // change that amount, so apply them first.
  const comesFirst = (refund: Stripe.Refund): boolean =>
    hasFailed(refund) || Boolean(refund.metadata?.markethall_refund);
  for (const refund of oldestFirst.filter(comesFirst))
    await applyStripeRefund(deps, payment.id, refund);
  for (const refund of await findUnsent())
    await sendRefund(deps, { ...refund, spentKeys: spentKeys.get(refund.id) ?? 0 });
  for (const refund of oldestFirst.filter((one) => !comesFirst(one)))
    await applyStripeRefund(deps, payment.id, refund);
}

export const checkRefundJob: Job<{ id: string }> = {
  name: 'refunds.check',
  title: 'refund',
  async run(deps, { id }) {
    const { status, paymentId } = await getRefund(deps.db, id);
    if (status === 'sending' || status === 'pending')
      await syncRefunds(deps, await getPayment(deps.db, paymentId));
  },
};

export const sweepRefundsJob = sweeper({
  name: 'refunds.sweep',
  table: refunds,
  check: checkRefundJob,
  longestPauseMs: DAY,
});

export const refundChangedJob: Job<StripeHint> = {
  name: 'refunds.changed',
  title: 'refund',
  async run(deps, { objectId, account }) {
    const { charge } = await deps.stripe.v1.refunds.retrieve(
      objectId,
      {},
      onAccountOrPlatform(account),
    );
    const payment = await findPaymentByCharge(deps.db, charge, account);
    if (payment) await syncRefunds(deps, payment);
  },
};

export const catchUpRefundsJob: Job<{ paymentId: string }> = {
  name: 'refunds.catch-up',
  title: 'refund',
  on: ['payment.settled_late'],
  run: async (deps, { paymentId }) => syncRefunds(deps, await getPayment(deps.db, paymentId)),
};
