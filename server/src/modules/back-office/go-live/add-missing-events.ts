import Stripe from 'stripe';
import type { Job } from '../../../infra/jobs/job';
import { DESTINATIONS } from '../../../infra/stripe/destinations';
import { addMissingEvents, endpointsOf } from '../../../infra/stripe/endpoints';

/** Subscribes the existing webhook destinations to the event types that a new version needs. */
export const addMissingEventsJob: Job = {
  name: 'go-live.add-missing-events',
  title: 'other',
  schedule: '45 2 * * *',
  pool: 'background',
  async run({ stripe, publicUrl, log }) {
    try {
      for (const destination of DESTINATIONS)
        await addMissingEvents(endpointsOf(stripe, publicUrl, destination));
    } catch (err) {
      if (!(err instanceof Stripe.errors.StripePermissionError)) throw err;
      log.warn({ err }, 'The Stripe key is not allowed to update the webhook destinations');
    }
  },
};
