import { and, eq, ne, type SQL } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { sweeper } from '../../../infra/jobs/sweep';
import { idOf } from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { HOUR } from '../../../infra/time';
import { getSeller } from '../../people';
import { bookPlanChargeJob } from './book-payments';
import { cancelPlan } from './manage';
import { getPlanSubscription, requireRunning } from './queries';
import { isBarred } from './standing';
import { closePaymentPage } from './subscribe';
import { syncPlanSubscription } from './sync';
import {
  type PlanSubscriptionRow,
  sellerPlanPayments,
  sellerPlanSubscriptions as subscriptions,
} from './tables';

/** Syncs a subscription. If its shop is suspended, declined or closed, it also stops the billing. */
export async function checkPlanSubscription(deps: Deps, row: PlanSubscriptionRow): Promise<void> {
  if (!isBarred(await getSeller(deps.db, row.sellerId))) return syncPlanSubscription(deps, row);

  await closePaymentPage(deps, row);
  const synced = await getPlanSubscription(deps.db, row.id);
  if (synced.status !== 'ended' && synced.stripeSubscriptionId && !synced.cancelAt)
    await cancelPlan(deps, requireRunning(synced));
}

/** Call it in the transaction that closes these shops or changes their approval. */
export async function queuePlanChecks(
  { jobs }: Deps,
  db: Queryable,
  sellerIds: string[],
): Promise<void> {
  const current = await db
    .select({ id: subscriptions.id })
    .from(subscriptions)
    .where(and(isAnyOf(subscriptions.sellerId, sellerIds), ne(subscriptions.status, 'ended')));
  for (const row of current) await jobs.enqueue(db, checkPlanJob, row);
}

export const checkPlanJob: Job<{ id: string }> = {
  name: 'seller-plans.check',
  title: 'sellerPlan',
  run: (deps, { id }) => checkWhere(deps, eq(subscriptions.id, id)),
};

export const sweepPlansJob = sweeper({
  name: 'seller-plans.sweep',
  table: subscriptions,
  check: checkPlanJob,
  longestPauseMs: HOUR,
});

export const sessionChangedJob = onPlatformEvent('seller-plans.session-changed', (deps, id) =>
  checkWhere(deps, eq(subscriptions.stripeSessionId, id)),
);

export const subscriptionChangedJob = onPlatformEvent('seller-plans.changed', (deps, id) =>
  checkWhere(deps, eq(subscriptions.stripeSubscriptionId, id)),
);

export const invoiceChangedJob = onPlatformEvent(
  'seller-plans.invoice-changed',
  async (deps, id) => {
    if (!(await hasPlanIncome(deps.db))) return;
    const { parent } = await deps.stripe.v1.invoices.retrieve(id);
    const subscription = parent?.subscription_details?.subscription;
    if (subscription)
      await checkWhere(deps, eq(subscriptions.stripeSubscriptionId, idOf(subscription)));
  },
);

export const refundChangedJob = onPlatformEvent('seller-plans.refund-changed', async (deps, id) => {
  if (!(await hasPlanIncome(deps.db))) return;
  const { charge } = await deps.stripe.v1.refunds.retrieve(id);
  if (charge) await bookPlanChargeJob.run(deps, { chargeId: idOf(charge) });
});

export const disputeChangedJob = onPlatformEvent(
  'seller-plans.dispute-changed',
  async (deps, id) => {
    if (!(await hasPlanIncome(deps.db))) return;
    const { charge } = await deps.stripe.v1.disputes.retrieve(id);
    await bookPlanChargeJob.run(deps, { chargeId: idOf(charge) });
  },
);

export async function checkWhere(deps: Deps, where: SQL): Promise<void> {
  for (const row of await deps.db.select().from(subscriptions).where(where))
    await checkPlanSubscription(deps, row);
}

/** Plans are billed on the platform's account, so a connected account's events are ignored. */
function onPlatformEvent(
  name: string,
  run: (deps: Deps, objectId: string) => Promise<void>,
): Job<StripeHint> {
  return {
    name,
    title: 'sellerPlan',
    async run(deps, { objectId, account }) {
      if (account === null) await run(deps, objectId);
    },
  };
}

/** Stripe limits reads, so a marketplace without plans makes none for them. */
async function hasPlanIncome(db: Queryable): Promise<boolean> {
  return (await db.select().from(sellerPlanPayments).limit(1)).length > 0;
}
