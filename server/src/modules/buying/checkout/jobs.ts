import type { Job } from '../../../infra/jobs/job';
import { sweeper } from '../../../infra/jobs/sweep';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { HOUR } from '../../../infra/time';
import { findPaymentBySession, getPayment } from '../../money';
import { payments } from '../../orders';
import { syncPayment } from './sync-payment';

export const sessionChangedJob: Job<StripeHint> = {
  name: 'checkout.session-changed',
  title: 'payment',
  async run(deps, hint) {
    const payment = await findPaymentBySession(deps.db, hint);
    if (payment) await syncPayment(deps, payment);
  },
};

export const checkPaymentJob: Job<{ id: string }> = {
  name: 'checkout.check-payment',
  title: 'payment',
  run: async (deps, { id }) => syncPayment(deps, await getPayment(deps.db, id)),
};

export const sweepPaymentsJob = sweeper({
  name: 'checkout.sweep',
  table: payments,
  check: checkPaymentJob,
  longestPauseMs: 6 * HOUR,
});
