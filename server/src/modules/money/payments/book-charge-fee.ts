import { proportion, sum } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Job } from '../../../infra/jobs/job';
import { expanded } from '../../../infra/stripe/client';
import { fromUnixTime } from '../../../infra/time';
import { accountOf, getPayment, sellerOrders } from '../../orders';
import { bookStripeFee } from './book-stripe-fee';

const FIRST_PAUSE_MS = 2000;

/** Books the fee that Stripe took out of a charge, to whoever took the charge. */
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
      accountOf(payment),
    );
    const movement = expanded(charge.balance_transaction);
    if (!movement) {
      // Stripe captures in the background, so a successful charge may not have one yet.
      return jobs.enqueue(
        db,
        bookChargeFeeJob,
        { paymentId, pauseMs: pauseMs * 2 },
        { delayMs: pauseMs },
      );
    }

    // Only a direct charge's fee is a seller's.
    const sellerOrderRows = payment.stripeAccountId
      ? await db.select().from(sellerOrders).where(eq(sellerOrders.paymentId, paymentId))
      : [];
    await bookStripeFee(db, payment, sellerOrderRows, {
      kind: 'charge_fee',
      sourceId: stripeChargeId,
      stripeId: stripeChargeId,
      occurredAt: fromUnixTime(movement.created),
      amount: feeOfCharge(movement, amount),
    });
  },
};

/** As a share of what was charged, since the account may settle in another currency than ours. */
export function feeOfCharge(movement: Stripe.BalanceTransaction, charged: number): number {
  const stripesOwn = movement.fee_details.filter(({ type }) => type !== 'application_fee');
  return proportion(charged, sum(stripesOwn.map(({ amount }) => amount)), movement.amount);
}
