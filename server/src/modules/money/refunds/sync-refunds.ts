import { and, eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { sweeper } from '../../../infra/jobs/sweep';
import { listAll, onAccountOrPlatform } from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { DAY } from '../../../infra/time';
import { findPaymentByCharge, getPayment, onPaymentAccount, type PaymentRow } from '../../orders';
import { applyStripeRefund, hasFailed } from './apply-refund';
import { getRefund } from './queries';
import { sendRefund } from './send-refund';
import { type RefundRow, refunds } from './tables';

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
