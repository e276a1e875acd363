import { and, eq, isNull, lt } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import type { Job } from '../../../infra/jobs/job';
import { planned } from '../../../infra/jobs/queue';
import { sweeper } from '../../../infra/jobs/sweep';
import { idOf, listAll, onAccount } from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { rateLimited } from '../../../infra/stripe/rate-limit';
import { nextSyncSequence } from '../../../infra/stripe/sync-sequence';
import { after, HOUR, MINUTE } from '../../../infra/time';
import { sellerOrders } from '../../orders';
import { bookInvoices } from './book-invoices';
import { isChanging } from './change-lease';
import { correctAtStripe } from './correct-at-stripe';
import { subscriptionEvents } from './events';
import { readFirstPayment, statusOf } from './first-payment';
import { isPaidBack, isUndone, readPaidPeriods } from './paid-periods';
import { causeOfPause, isPeriodSkipped, renewalToSkip } from './pause';
import { pendingChangeOf } from './pending-update';
import { settleCredit } from './settle-credit';
import { arrearsOf, hasEnded, nextCheckOf, stateOf } from './state';
import { type SubscriptionRow, subscriptions } from './tables';

/** More than a subscription can need, unless something else keeps changing it back. */
const MAX_CORRECTIONS = 8;

/** Creates an order for each paid invoice that has none, and copies the subscription's state. */
export async function syncSubscription(deps: Deps, row: SubscriptionRow): Promise<void> {
  for (let corrections = 0; corrections <= MAX_CORRECTIONS; corrections += 1) {
    if (await trySync(deps, row)) return;
  }
  throw new Error(`${row.stripeSubscriptionId} keeps changing in Stripe.`);
}

/** Returns false if it had to change the subscription in Stripe, which must then be read again. */
async function trySync(deps: Deps, row: SubscriptionRow): Promise<boolean> {
  const { db, stripe, now } = deps;
  const account = onAccount(row.stripeAccountId);
  const syncSequence = await nextSyncSequence(db);
  const subscription = await stripe.v1.subscriptions.retrieve(
    row.stripeSubscriptionId,
    { expand: ['latest_invoice', 'customer'] },
    account,
  );

  const invoices = await listAll(
    stripe.v1.invoices.list({ subscription: subscription.id, limit: 100 }, account),
  );
  const paid = invoices.filter(({ status }) => status === 'paid').reverse();
  await bookInvoices(deps, row, paid);

  const firstPayment = paid.length > 0 ? 'paid' : await readFirstPayment(db, row.sellerOrderId);
  const periods = await readPaidPeriods(db, row, paid);
  const isPeriodPaidBack = isPaidBack(periods.at(-1));
  if (await correctAtStripe(deps, row.id, subscription, { firstPayment, isPeriodPaidBack }))
    return false;
  const credit = await settleCredit(deps, row, subscription, periods);
  if (!credit) return false;

  // Save the state last, because it may clear `nextCheckAt` and so stop any retries.
  const arrears = arrearsOf(subscription);
  const isRunning = !hasEnded(subscription);
  const renewalsPaused = isRunning && causeOfPause(subscription) === 'suspension';
  const isOnHold = renewalsPaused || subscription.status === 'paused';
  await db.transaction(async (tx) => {
    const isThisOne = eq(subscriptions.id, row.id);
    const before = onlyRow(
      await tx.select().from(subscriptions).where(isThisOne).for('no key update'),
    );
    const [saved] = await tx
      .update(subscriptions)
      .set({
        ...stateOf(subscription),
        ...arrears,
        status: statusOf(subscription, firstPayment),
        renewalsPaused,
        renewalsPausedAt: isOnHold ? (before.renewalsPausedAt ?? now()) : null,
        pausedAt: isRunning ? before.pausedAt : null,
        skippedRenewalAt: isRunning ? renewalToSkip(before, subscription) : null,
        isPeriodPaidBack,
        balance: credit.balance,
        creditWithdrawn: credit.withdrawn,
        isPeriodSkipped: isPeriodSkipped(invoices) || isUndone(periods.at(-1)),
        pendingChange: pendingChangeOf(subscription),
        syncSequence,
        // A change that is in progress may be interrupted before its own sync.
        nextCheckAt: isChanging(before, now())
          ? after(now(), MINUTE)
          : nextCheckOf(subscription, now()),
      })
      .where(and(isThisOne, lt(subscriptions.syncSequence, syncSequence)))
      .returning();
    if (!saved) return;
    for (const { id, creditSpent } of credit.spent)
      await tx.update(sellerOrders).set({ creditSpent }).where(eq(sellerOrders.id, id));
    await publish(deps, tx, subscriptionEvents(saved, before));
  });
  return true;
}

export const subscriptionChangedJob: Job<StripeHint> = {
  name: 'subscriptions.changed',
  title: 'subscription',
  async run(deps, { objectId, account }) {
    const [row] = await deps.db
      .select()
      .from(subscriptions)
      .where(eq(subscriptions.stripeSubscriptionId, objectId));
    if (row?.stripeAccountId === account) await syncSubscription(deps, row);
  },
};

export const invoiceChangedJob: Job<StripeHint> = {
  name: 'subscriptions.invoice-changed',
  title: 'subscription',
  async run(deps, { objectId, account }) {
    // Sellers with a full Stripe Dashboard may also bill customers outside the marketplace.
    if (
      !account ||
      (await deps.db.$count(subscriptions, eq(subscriptions.stripeAccountId, account))) === 0
    )
      return;

    const { parent } = await deps.stripe.v1.invoices.retrieve(objectId, {}, onAccount(account));
    const subscription = parent?.subscription_details?.subscription;
    if (subscription)
      await subscriptionChangedJob.run(deps, { objectId: idOf(subscription), account });
  },
};

export const checkSubscriptionJob: Job<{ id: string }> = {
  name: 'subscriptions.check',
  title: 'subscription',
  async run(deps, { id }) {
    await syncSubscription(
      deps,
      onlyRow(await deps.db.select().from(subscriptions).where(eq(subscriptions.id, id))),
    );
  },
};

export const renewalsToggledJob: Job<{ sellerId: string }> = {
  name: 'subscriptions.renewals-toggled',
  title: 'subscription',
  on: ['seller.renewals_toggled'],
  async run({ db, jobs }, { sellerId }) {
    const running = await db
      .select({ id: subscriptions.id })
      .from(subscriptions)
      .where(and(eq(subscriptions.sellerId, sellerId), isNull(subscriptions.endedAt)));
    await jobs.enqueueAll(
      db,
      running.map((row) => planned(applyPauseJob, row)),
    );
  },
};

/** A shop can have thousands of subscribers, whose syncs must not delay sales. */
export const applyPauseJob: Job<{ id: string }> = {
  name: 'subscriptions.apply-pause',
  title: 'subscription',
  pool: 'background',
  run: (deps, row) => rateLimited(deps, () => checkSubscriptionJob.run(deps, row)),
};

export const sweepSubscriptionsJob = sweeper({
  name: 'subscriptions.sweep',
  table: subscriptions,
  check: checkSubscriptionJob,
  longestPauseMs: HOUR,
});
