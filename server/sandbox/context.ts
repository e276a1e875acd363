import type { Clock } from './clock';
import type { Faults } from './controls/faults';
import type { Store } from './store/store';
import type { Dispatcher } from './webhooks/dispatcher';

/** The platform's account, used for requests without a `Stripe-Account` header. */
export const PLATFORM = 'acct_sandboxPlatform';

/** The platform's id as a Connect application. */
export const APPLICATION = 'ca_sandboxPlatform';

/** The state and services of one running sandbox. */
export interface Sandbox {
  store: Store;
  clock: Clock;
  faults: Faults;
  dispatcher: Dispatcher;
  /** Without a trailing slash. */
  publicUrl: string;
  marketplaceUrl: string;
}
