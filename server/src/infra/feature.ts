import type { Handlers } from './http/handler';
import type { Job } from './jobs/job';
import type { StripeEventHandlers } from './stripe/inbox';

/** All that a feature plugs into the application. */
export interface Feature {
  routes?: Partial<Handlers>;
  jobs?: Job<never>[];
  stripeEvents?: StripeEventHandlers;
}
