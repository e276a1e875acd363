import { proportion, sum } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type { Job } from '../../infra/jobs/job';
import { expanded } from '../../infra/stripe/client';
import { fromUnixTime } from '../../infra/time';
import { postEntry } from '../ledger/post-entry';
import { accountOf, getPayment } from '../orders/find-payments';
import { sellerOrders } from '../orders/tables';

const FIRST_PAUSE_MS = 2000;

/** Books the fee that Stripe took out of a charge, to whoever took the charge. */
export const bookChargeFeeJob: Job<{ paymentId: string; pauseMs?: number }> = {
  name: 'settlement.book-charge-fee',
  async run({ db, stripe, jobs }, { paymentId, pauseMs = FIRST_PAUSE_MS }) {
    const payment = await getPayment(db, paymentId);
    const { orderId, amount, stripeAccountId, stripeChargeId } = payment;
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

    const stripesOwn = movement.fee_details.filter(({ type }) => type !== 'application_fee');
    // As a share of the charge, since the account may settle in another currency than ours.
    const fee = proportion(amount, sum(stripesOwn.map((part) => part.amount)), movement.amount);
    const [part] = await db
      .select()
      .from(sellerOrders)
      .where(eq(sellerOrders.paymentId, paymentId));
    const lines = stripeAccountId
      ? {
          sellerId: part?.sellerId,
          debit: { seller_stripe_fees: fee },
          credit: { seller_balance: fee },
        }
      : { debit: { stripe_fees: fee }, credit: { platform_balance: fee } };
    const occurredAt = fromUnixTime(movement.created);
    await db.transaction((tx) =>
      postEntry(tx, {
        kind: 'charge_fee',
        sourceId: stripeChargeId,
        orderId,
        occurredAt,
        ...lines,
      }),
    );
  },
};
