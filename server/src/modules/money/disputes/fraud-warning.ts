import type { Job } from '../../../infra/jobs/job';
import { onAccountOrPlatform } from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { flagFraudWarning } from '../payments/change-payment';
import { findPaymentByCharge } from '../payments/queries';

/** Retry delays. A warning can arrive before we have recorded its payment. */
const PAUSES_MS = [1000, 10_000, 300_000];

export const fraudWarningJob: Job<StripeHint & { tries?: number }> = {
  name: 'disputes.fraud-warning',
  title: 'dispute',
  async run({ db, stripe, jobs }, { objectId, account, tries = 0 }) {
    const { charge, actionable } = await stripe.v1.radar.earlyFraudWarnings.retrieve(
      objectId,
      {},
      onAccountOrPlatform(account),
    );
    const payment = await findPaymentByCharge(db, charge, account);
    if (payment) return flagFraudWarning(db, payment.id, actionable);

    const delayMs = PAUSES_MS[tries];
    if (delayMs)
      await jobs.enqueue(db, fraudWarningJob, { objectId, account, tries: tries + 1 }, { delayMs });
  },
};
