import { proportion, sum } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Job } from '../../../infra/jobs/job';
import { expanded } from '../../../infra/stripe/client';
import { fromUnixTime } from '../../../infra/time';
import { sellerOrders } from '../../orders';
import { bookStripeFee } from './book-stripe-fee';
import { getPayment, onPaymentAccount } from './queries';

const FIRST_PAUSE_MS = 2000;

/** Posts Stripe's processing fee for a charge, as a cost to the account that holds the charge. */
export const bookChargeFeeJob: Job<{ paymentId: string; pauseMs?: number }> = {
  name: 'settlement.book-charge-fee',
  title: 'fees',
  async run({ db, stripe, jobs }, { paymentId, pauseMs = FIRST_PAUSE_MS }) {
    const payment = await getPayment(db, paymentId);
    const { amount, stripeChargeId } = payment;
    if (!stripeChargeId) return;

    const charge = await stripe.v1.charges.retrieve(
      stripeChargeId,
      { expand: ['balance_transaction'] },
      onPaymentAccount(payment),
    );
    const balanceTransaction = expanded(charge.balance_transaction);
    if (!balanceTransaction) {
      // Stripe captures asynchronously, so the balance transaction may not exist yet.
      return jobs.enqueue(
        db,
        bookChargeFeeJob,
        { paymentId, pauseMs: pauseMs * 2 },
        { delayMs: pauseMs },
      );
    }

    // The seller pays the fee only on a direct charge.
    const sellerOrderRows =
      payment.flow === 'direct'
        ? await db.select().from(sellerOrders).where(eq(sellerOrders.paymentId, paymentId))
        : [];
    await bookStripeFee(db, payment, sellerOrderRows, {
      kind: 'charge_fee',
      sourceId: stripeChargeId,
      stripeId: stripeChargeId,
      occurredAt: fromUnixTime(balanceTransaction.created),
      amount: chargeFeeOf(balanceTransaction, amount),
    });
  },
};

/**
 * Stripe's fee on a charge. Calculated as a proportion of the amount charged, because the account
 * may settle in another currency.
 */
export function chargeFeeOf(
  balanceTransaction: Stripe.BalanceTransaction,
  charged: number,
): number {
  const stripeFees = balanceTransaction.fee_details.filter(
    ({ type }) => type !== 'application_fee',
  );
  return proportion(
    charged,
    sum(stripeFees.map(({ amount }) => amount)),
    balanceTransaction.amount,
  );
}
