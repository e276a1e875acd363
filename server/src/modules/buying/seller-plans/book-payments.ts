// Plan income in the ledger. No entry touches a seller's accounts, because sellers pay by card.
import { fromStripeAmount } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { expanded, idOf, listAll } from '../../../infra/stripe/client';
import { fromUnixTime } from '../../../infra/time';
import { chargeFeeOf, disputeFeeOf, isDebited, type NewEntry, postEntries } from '../../money';
import { findInvoiceIntent } from '../subscriptions/invoice-payment';
import { emailAboutDispute } from './emails';
import { sellerPlanPayments } from './tables';

const FIRST_PAUSE_MS = 2000;

type Movement = Omit<NewEntry, 'sellerId' | 'currency'>;

/** Posts each paid invoice once. Its fee, refunds and disputes follow in a job. */
export async function bookPaidInvoices(
  deps: Deps,
  sellerId: string,
  invoices: Stripe.Invoice[],
): Promise<void> {
  const { db, jobs } = deps;
  const booked = await db
    .select()
    .from(sellerPlanPayments)
    .where(eq(sellerPlanPayments.sellerId, sellerId));
  const bookedIds = new Set(booked.map(({ stripeInvoiceId }) => stripeInvoiceId));

  for (const invoice of invoices.toReversed()) {
    if (invoice.status !== 'paid' || bookedIds.has(invoice.id)) continue;
    const latest = expanded((await findInvoiceIntent(deps, invoice.id, {}))?.latest_charge);
    const charge = latest?.status === 'succeeded' ? latest : null;
    await db.transaction(async (tx) => {
      await tx
        .insert(sellerPlanPayments)
        .values({ stripeInvoiceId: invoice.id, sellerId, stripeChargeId: charge?.id })
        .onConflictDoNothing();
      if (!charge) return;
      await post(tx, sellerId, charge, [paymentOf(invoice, charge)]);
      await jobs.enqueue(tx, bookPlanChargeJob, { chargeId: charge.id });
    });
  }
}

/** Returns the shop whose plan this charge on the platform's account paid for, if any. */
export async function findPlanPayer(
  db: Queryable,
  charge: string | { id: string } | null,
): Promise<string | undefined> {
  if (!charge) return undefined;
  const [payment] = await db
    .select()
    .from(sellerPlanPayments)
    .where(eq(sellerPlanPayments.stripeChargeId, idOf(charge)));
  return payment?.sellerId;
}

/** Posts all that has happened to a plan's charge. The ledger skips entries that it already has. */
export const bookPlanChargeJob: Job<{ chargeId: string; pauseMs?: number }> = {
  name: 'seller-plans.book-charge',
  title: 'sellerPlan',
  async run(deps, { chargeId, pauseMs = FIRST_PAUSE_MS }) {
    const { db, stripe, jobs } = deps;
    const sellerId = await findPlanPayer(db, chargeId);
    if (!sellerId) return;

    const charge = await stripe.v1.charges.retrieve(chargeId, { expand: ['balance_transaction'] });
    const balanceTransaction = expanded(charge.balance_transaction);
    if (!balanceTransaction) {
      // Stripe captures asynchronously, so the balance transaction may not exist yet.
      const again = { chargeId, pauseMs: pauseMs * 2 };
      return jobs.enqueue(db, bookPlanChargeJob, again, { delayMs: pauseMs });
    }
    const refunds = await listAll(stripe.v1.refunds.list({ charge: chargeId, limit: 100 }));
    const disputes = await listAll(stripe.v1.disputes.list({ charge: chargeId }));

    await db.transaction(async (tx) => {
      await post(tx, sellerId, charge, [
        feeOf(charge, balanceTransaction),
        ...refunds.toReversed().flatMap((refund) => movementsOfRefund(refund, deps.now())),
        ...disputes.flatMap(movementsOfDispute),
      ]);
      for (const dispute of disputes) await emailAboutDispute(deps, tx, sellerId, dispute);
    });
  },
};

function post(
  db: Queryable,
  sellerId: string,
  { currency }: Stripe.Charge,
  movements: Movement[],
): Promise<void> {
  return postEntries(
    db,
    movements.map((movement) => ({ ...movement, sellerId, currency })),
  );
}

function paymentOf(invoice: Stripe.Invoice, charge: Stripe.Charge): Movement {
  return {
    kind: 'plan_payment',
    sourceId: invoice.id,
    stripeId: charge.id,
    occurredAt: fromUnixTime(invoice.status_transitions.paid_at ?? charge.created),
    ...income(fromStripeAmount(charge.amount, charge.currency)),
  };
}

function feeOf(charge: Stripe.Charge, balanceTransaction: Stripe.BalanceTransaction): Movement {
  return {
    kind: 'charge_fee',
    sourceId: charge.id,
    stripeId: charge.id,
    occurredAt: fromUnixTime(balanceTransaction.created),
    ...stripeFee(chargeFeeOf(balanceTransaction, fromStripeAmount(charge.amount, charge.currency))),
  };
}

/** A refund that failed after it was debited gets both entries, whichever state was seen first. */
function movementsOfRefund(refund: Stripe.Refund, now: Date): Movement[] {
  const amount = fromStripeAmount(refund.amount, refund.currency);
  const common = { kind: 'plan_refund', stripeId: refund.id } as const;
  const occurredAt = fromUnixTime(refund.created);
  const debit = { ...common, sourceId: refund.id, occurredAt, ...income(-amount) };
  if (isDebited(refund)) return [debit];
  if (!refund.balance_transaction) return [];
  return [
    debit,
    { ...common, sourceId: `${refund.id}-failed`, occurredAt: now, ...income(amount) },
  ];
}

function movementsOfDispute(dispute: Stripe.Dispute): Movement[] {
  const { currency } = dispute;
  const amount = fromStripeAmount(dispute.amount, currency);
  return dispute.balance_transactions.flatMap((transaction) => {
    const occurredAt = fromUnixTime(transaction.created);
    const common = { sourceId: transaction.id, stripeId: dispute.id, occurredAt };
    const fee = disputeFeeOf(transaction, { amount, currency });
    return [
      { ...common, kind: 'plan_dispute', ...income(Math.sign(transaction.amount) * amount) },
      { ...common, kind: 'dispute_fee', ...stripeFee(fee) },
    ];
  });
}

function income(amount: number): Pick<NewEntry, 'debit' | 'credit'> {
  return { debit: { platform_balance: amount }, credit: { plan_fees: amount } };
}

function stripeFee(amount: number): Pick<NewEntry, 'debit' | 'credit'> {
  return { debit: { stripe_fees: amount }, credit: { platform_balance: amount } };
}
