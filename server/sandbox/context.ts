import type { Clock } from './clock';
import type { Faults } from './controls/faults';
import type { Store } from './store/store';
import type { Dispatcher } from './webhooks/dispatcher';

/** The platform's own account: where a request without `Stripe-Account` goes. */
export const PLATFORM = 'acct_sandboxPlatform';

/** The platform's id as a Connect application. */
export const APPLICATION = 'ca_sandboxPlatform';

/** Everything that one running sandbox consists of. */
export interface Sandbox {
  store: Store;
  clock: Clock;
  faults: Faults;
  dispatcher: Dispatcher;
  /** Without a trailing slash. */
  publicUrl: string;
  marketplaceUrl: string;
}
