// What reconciliation does when it finds that a plan's webhook was missed.
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { idOf } from '../../../infra/stripe/client';
import { bookPlanChargeJob } from './book-payments';
import { checkWhere } from './jobs';
import { sellerPlanSubscriptions as subscriptions } from './tables';

/** A first payment's Customer is unknown until its page is synced, so these are checked first. */
export function listOpenPlanPages(db: Queryable): Promise<{ id: string }[]> {
  return db
    .select({ id: subscriptions.id })
    .from(subscriptions)
    .where(eq(subscriptions.status, 'awaiting_payment'));
}

/** Has no effect on a charge that did not pay for a plan. */
export async function repairPlanCharge(deps: Deps, { id, customer }: Stripe.Charge): Promise<void> {
  if (customer) await checkWhere(deps, eq(subscriptions.stripeCustomerId, idOf(customer)));
  await bookPlanChargeJob.run(deps, { chargeId: id });
}
