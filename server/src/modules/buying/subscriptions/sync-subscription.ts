import { and, eq, lt } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import type { Job } from '../../../infra/jobs/job';
import { sweeper } from '../../../infra/jobs/sweep';
import { idOf, listAll, onAccount } from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { nextSyncSequence } from '../../../infra/stripe/sync-sequence';
import { HOUR } from '../../../infra/time';
import { findClaimedInvoices } from '../../money';
import { bookRenewal } from './book-renewal';
import { subscriptionEvents } from './events';
import { readFirstPayment, statusOf } from './first-payment';
import { arrearsOf, hasEnded, nextCheckOf, stateOf } from './state';
import { type SubscriptionRow, subscriptions } from './tables';

/** Creates an order for each paid invoice that has none, and copies the subscription's state. */
export async function syncSubscription(deps: Deps, row: SubscriptionRow): Promise<void> {
  const { db, stripe, now } = deps;
  const account = onAccount(row.stripeAccountId);
  const syncSequence = await nextSyncSequence(db);
  let subscription = await stripe.v1.subscriptions.retrieve(
    row.stripeSubscriptionId,
    { expand: ['latest_invoice'] },
    account,
  );

  const paid = await listAll(
    stripe.v1.invoices.list({ subscription: subscription.id, status: 'paid', limit: 100 }, account),
  );
  const claimed = await findClaimedInvoices(
    db,
    paid.map(({ id }) => id),
  );
  for (const invoice of paid.filter(({ id }) => !claimed.has(id)).reverse()) {
    await bookRenewal(deps, row, invoice);
  }

  const firstPayment = paid.length > 0 ? 'paid' : await readFirstPayment(db, row.sellerOrderId);
  if (firstPayment === 'failed' && !hasEnded(subscription)) {
    subscription = await stripe.v1.subscriptions.cancel(
      subscription.id,
      { expand: ['latest_invoice'] },
      account,
    );
  }

  // Save the state last, because it may clear `nextCheckAt` and so stop any retries.
  const arrears = arrearsOf(subscription);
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
        syncSequence,
        nextCheckAt: nextCheckOf(subscription, now()),
      })
      .where(and(isThisOne, lt(subscriptions.syncSequence, syncSequence)))
      .returning();
    if (!saved) return;
    await publish(deps, tx, subscriptionEvents(saved, before));
  });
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

export const sweepSubscriptionsJob = sweeper({
  name: 'subscriptions.sweep',
  table: subscriptions,
  check: checkSubscriptionJob,
  longestPauseMs: HOUR,
});
