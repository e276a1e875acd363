// Sending refunds to Stripe, and following what becomes of them and of any that are created there.
import { toStripeAmount } from '@markethall/shared/money';
import { and, eq } from 'drizzle-orm';
import Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { sweeper } from '../../../infra/jobs/sweep';
import { toStore } from '../../../infra/stored-words';
import { isKeySpent, isRefusal, listAll, onAccountOrPlatform } from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { after, DAY, HOUR } from '../../../infra/time';
import type { MessageKey } from '../../../infra/words';
import type { PaymentRow } from '../../orders';
import {
  findPaymentByCharge,
  getPayment,
  lockPayment,
  onPaymentAccount,
} from '../payments/queries';
import { sendTransfersOf } from '../transfers/send-transfer';
import { applyStripeRefund, hasFailed, hasFailedForFunds } from './apply-stripe-refund';
import { bookRefund, type RefundUpdate } from './book-refund';
import { getRefund } from './queries';
import { type RefundRow, refunds } from './tables';

/** As long as Stripe lets a card refund wait. */
const LONGEST_WAIT_FOR_FUNDS_MS = 45 * DAY;

const REFUSALS: Partial<Record<string, MessageKey>> = {
  charge_disputed: 'refunds.failures.disputed',
  charge_already_refunded: 'refunds.failures.alreadyRefunded',
};

async function sendRefund(deps: Deps, payment: PaymentRow, refund: RefundRow): Promise<void> {
  const params: Stripe.RefundCreateParams = {
    charge: payment.stripeChargeId ?? undefined,
    amount: toStripeAmount(refund.amount, payment.currency),
    reason: reasonOf(refund, payment),
    metadata: { markethall_refund: refund.id, markethall_sale: refund.sellerOrderId },
  };

  try {
    const sent = await deps.stripe.v1.refunds.create(params, {
      ...onPaymentAccount(payment),
      idempotencyKey: refund.spentKeys > 0 ? `${refund.id}-${refund.spentKeys}` : refund.id,
    });
    if (hasFailedForFunds(sent)) await waitForFunds(deps, refund);
    else await applyStripeRefund(deps, payment.id, sent);
  } catch (err) {
    if (isKeySpent(err)) await spendKey(deps, refund);
    await recordRefusal(deps, refund, err);
  }
}

/** Looks a newly recorded refund up in Stripe, and sends it. */
export async function sendNewRefund(deps: Deps, refund: RefundRow): Promise<void> {
  const payment = await getPayment(deps.db, refund.paymentId);
  await syncRefunds(deps, payment).catch((err: unknown) => recordRefusal(deps, refund, err));
  if (!(await getRefund(deps.db, refund.id)).needsFunds) return;
  // The reversal or the fee refund usually pays for it, so the caller need not be told to wait.
  await sendTransfersOf(deps, { id: refund.sellerOrderId });
  await syncRefunds(deps, payment);
}

/** Rethrows an error that a retry could get past. */
async function recordRefusal(deps: Deps, refund: RefundRow, err: unknown): Promise<void> {
  const { StripeCardError, StripePermissionError } = Stripe.errors;
  const isFinal =
    isRefusal(err) || err instanceof StripeCardError || err instanceof StripePermissionError;
  if (!isFinal) throw err;
  if (err.code === 'balance_insufficient') return waitForFunds(deps, refund);
  deps.log.warn({ err, refundId: refund.id }, 'Stripe refused a refund');
  const failure = toStore(REFUSALS[err.code ?? ''] ?? 'refunds.failures.refused');
  await updateUnsent(deps, refund, { status: 'failed', failure });
}

/** `fraudulent` blocks the buyer on the charged account, which one shop may not do to all shops. */
function reasonOf(
  { reason, madeBy }: RefundRow,
  payment: PaymentRow,
): Stripe.RefundCreateParams.Reason {
  const mayBlock = payment.flow === 'direct' || madeBy === 'owner' || payment.hasFraudWarning;
  return reason === 'duplicate' || (reason === 'fraudulent' && mayBlock)
    ? reason
    : 'requested_by_customer';
}

/** Stripe keeps only card refunds waiting for funds, so we do the waiting for the others. */
async function waitForFunds(deps: Deps, refund: RefundRow): Promise<void> {
  await spendKey(deps, refund);
  await updateUnsent(
    deps,
    refund,
    deps.now() < after(refund.createdAt, LONGEST_WAIT_FOR_FUNDS_MS)
      ? { status: 'sending', needsFunds: true }
      : { status: 'failed', failure: toStore('refunds.failures.balanceIsLow') },
  );
}

async function spendKey({ db }: Deps, { id, spentKeys }: RefundRow): Promise<void> {
  await db
    .update(refunds)
    .set({ spentKeys: spentKeys + 1 })
    .where(and(eq(refunds.id, id), eq(refunds.spentKeys, spentKeys)));
}

function updateUnsent(
  deps: Deps,
  { id, paymentId }: RefundRow,
  update: Omit<RefundUpdate, 'isDebited' | 'at'>,
): Promise<void> {
  return deps.db.transaction(async (tx) => {
    const lockedPayment = await lockPayment(tx, paymentId);
    const refund = await getRefund(tx, id);
    if (refund.status !== 'sending') return;
    await bookRefund(deps, tx, lockedPayment, refund, {
      ...update,
      isDebited: false,
      at: deps.now(),
    });
  });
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
  // Unsent rows must find their own refunds before any that a restore has lost.
  const isAwaited = ({ metadata }: Stripe.Refund): number =>
    Number(spentKeys.has(metadata?.markethall_refund ?? ''));
  for (const refund of oldestFirst.filter(comesFirst).sort((a, b) => isAwaited(b) - isAwaited(a)))
    await applyStripeRefund(deps, payment.id, refund);
  for (const refund of await findUnsent())
    await sendRefund(deps, payment, { ...refund, spentKeys: spentKeys.get(refund.id) ?? 0 });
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
  longestPauseMs: 6 * HOUR,
});

export const refundChangedJob: Job<StripeHint> = {
  name: 'refunds.changed',
  title: 'refund',
  async run(deps, { objectId, account }) {
    const refund = await deps.stripe.v1.refunds.retrieve(
      objectId,
      {},
      onAccountOrPlatform(account),
    );
    const payment = await findPaymentByCharge(deps.db, refund.charge, account);
    if (!payment) return;
    // Syncing would send it again, and each failed attempt would bring the next webhook.
    if (hasFailedForFunds(refund)) await applyStripeRefund(deps, payment.id, refund);
    else await syncRefunds(deps, payment);
  },
};

export const catchUpRefundsJob: Job<{ paymentId: string }> = {
  name: 'refunds.catch-up',
  title: 'refund',
  on: ['payment.settled_late'],
  run: async (deps, { paymentId }) => syncRefunds(deps, await getPayment(deps.db, paymentId)),
};
