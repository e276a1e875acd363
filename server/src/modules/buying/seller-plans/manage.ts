import type { Link } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { startWaiting } from '../../../infra/jobs/sweep';
import { listAll } from '../../../infra/stripe/client';
import { say } from '../../../infra/words';
import { getSeller } from '../../people';
import { withdrawCancellation } from '../subscriptions/cancel';
import { voidPendingUpdate } from '../subscriptions/pending-update';
import { ensurePortal } from '../subscriptions/portal-link';
import { hasEnded } from '../subscriptions/state';
import { findCurrent, findCustomer, type RunningRow } from './queries';
import { requireInGoodStanding, returnUrlOf } from './subscribe';
import { syncPlanSubscription } from './sync';
import { sellerPlanSubscriptions as subscriptions } from './tables';

/** A paid plan runs to the end of its period. An overdue one ends now, and nothing is owed. */
export function cancelPlan(deps: Deps, row: RunningRow): Promise<void> {
  return changeAtStripe(deps, row, async (subscription) => {
    if (subscription.status !== 'active') return endNow(deps, subscription);
    await voidPendingUpdate(deps, subscription, {});
    if (subscription.cancel_at === null)
      await deps.stripe.v1.subscriptions.update(subscription.id, { cancel_at_period_end: true });
  });
}

export function endPlan(deps: Deps, row: RunningRow): Promise<void> {
  return changeAtStripe(deps, row, (subscription) => endNow(deps, subscription));
}

export async function resumePlan(deps: Deps, row: RunningRow): Promise<void> {
  requireInGoodStanding(await getSeller(deps.db, row.sellerId));
  await changeAtStripe(deps, row, (subscription) => withdrawCancellation(deps, subscription, {}));
}

export function discardChange(deps: Deps, row: RunningRow): Promise<void> {
  return changeAtStripe(deps, row, (subscription) => voidPendingUpdate(deps, subscription, {}));
}

export async function createPortalLink(deps: Deps, sellerId: string): Promise<Link> {
  const customer = await findCustomer(deps.db, sellerId);
  if (!customer) throw new AppError('step_not_possible', say('sellerPlans.noPlan'));
  const { url } = await deps.stripe.v1.billingPortal.sessions.create({
    customer,
    configuration: await ensurePortal(deps, null),
    return_url: returnUrlOf(deps, sellerId),
  });
  // The seller may change the subscription in the portal and never return here.
  const current = await findCurrent(deps.db, sellerId);
  if (current) await scheduleSync(deps, current.id);
  return { url };
}

/** Changes a subscription in Stripe and syncs the result. If interrupted, the sweeper syncs it. */
export async function changeAtStripe(
  deps: Deps,
  row: RunningRow,
  change: (subscription: Stripe.Subscription) => Promise<unknown>,
): Promise<void> {
  await scheduleSync(deps, row.id);
  const subscription = await deps.stripe.v1.subscriptions.retrieve(row.stripeSubscriptionId);
  if (!hasEnded(subscription)) await change(subscription);
  await syncPlanSubscription(deps, row);
}

async function scheduleSync({ db, now }: Deps, id: string): Promise<void> {
  await db.update(subscriptions).set(startWaiting(now())).where(eq(subscriptions.id, id));
}

/** Voids its open invoices too, so that no one can pay for a plan that has ended. */
async function endNow({ stripe }: Deps, { id }: Stripe.Subscription): Promise<void> {
  const { invoices } = stripe.v1;
  await stripe.v1.subscriptions.cancel(id);
  for (const open of await listAll(invoices.list({ subscription: id, status: 'open' })))
    await invoices.voidInvoice(open.id);
}
