import { and, eq, isNull } from 'drizzle-orm';
import { onlyRow, type Queryable, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { idOf, listAll } from '../../../infra/stripe/client';
import { nextSyncSequence } from '../../../infra/stripe/sync-sequence';
import { after } from '../../../infra/time';
import { sellers } from '../../people';
import { REQUEST_MS } from '../subscriptions/change-lease';
import { bookPaidInvoices } from './book-payments';
import { emailShopOwners } from './emails';
import { getPlanOnTerms } from './plans';
import { hasPlanTerms, standingOf } from './standing';
import { type PlanSubscriptionRow, sellerPlanSubscriptions as subscriptions } from './tables';

/** Books the subscription's paid invoices, copies its state, and gives the shop its terms. */
export async function syncPlanSubscription(deps: Deps, row: PlanSubscriptionRow): Promise<void> {
  const { db, stripe, now } = deps;
  const stripeId = row.stripeSubscriptionId ?? (await syncPaymentPage(deps, row));
  if (!stripeId) return;

  const syncSequence = await nextSyncSequence(db);
  const subscription = await stripe.v1.subscriptions.retrieve(stripeId, {
    expand: ['latest_invoice'],
  });
  const invoices = await listAll(stripe.v1.invoices.list({ subscription: stripeId, limit: 100 }));
  await bookPaidInvoices(deps, row.sellerId, invoices);

  // Save the state last, because it may clear `nextCheckAt` and so stop any retries.
  await db.transaction(async (tx) => {
    const isThisOne = eq(subscriptions.id, row.id);
    const before = onlyRow(
      await tx.select().from(subscriptions).where(isThisOne).for('no key update'),
    );
    if (before.syncSequence > syncSequence) return;
    if (before.status === 'ended') {
      // The shop may have a newer subscription by now, whose terms must stay.
      await tx.update(subscriptions).set({ nextCheckAt: null }).where(isThisOne);
      return;
    }
    const standing = standingOf(before, { subscription, invoices }, now());
    const saved = onlyRow(
      await tx
        .update(subscriptions)
        .set({ ...standing, syncSequence })
        .where(isThisOne)
        .returning(),
    );
    await applyTerms(tx, saved);
    await emailShopOwners(deps, tx, before, saved);
  });
}

/** Returns whether it ended the row. No one can pay for a page whose URL was never returned. */
export async function endIfWithoutPage(db: Queryable, id: string): Promise<boolean> {
  const { rowCount } = await db
    .update(subscriptions)
    .set({ status: 'ended', nextCheckAt: null })
    .where(and(eq(subscriptions.id, id), isNull(subscriptions.stripeSessionId)));
  return Boolean(rowCount);
}

/** Returns the id of the subscription that the page created, if it has been paid. */
async function syncPaymentPage(
  { db, stripe, now }: Deps,
  { id, stripeSessionId, createdAt }: PlanSubscriptionRow,
): Promise<string | null> {
  if (!stripeSessionId) {
    if (now() >= after(createdAt, REQUEST_MS)) await endIfWithoutPage(db, id);
    return null;
  }
  const { status, subscription } = await stripe.v1.checkout.sessions.retrieve(stripeSessionId);
  if (status === 'expired') {
    await db
      .update(subscriptions)
      .set({ status: 'ended', nextCheckAt: null })
      .where(eq(subscriptions.id, id));
  }
  return status === 'complete' && subscription ? idOf(subscription) : null;
}

async function applyTerms(tx: Transaction, row: PlanSubscriptionRow): Promise<void> {
  const plan = hasPlanTerms(row) ? await getPlanOnTerms(tx, row.termsId) : null;
  await tx
    .update(sellers)
    .set({
      planCommissionPercent: plan?.commissionPercent ?? null,
      planProductLimit: plan?.productLimit ?? null,
    })
    .where(eq(sellers.id, row.sellerId));
}
