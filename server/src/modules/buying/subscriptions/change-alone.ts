import { eq } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import type { SubscriptionChange } from '../../../infra/events/domain-events';
import { nextSyncSequence } from '../../../infra/stripe/sync-sequence';
import { changeAtStripe } from './change-at-stripe';
import { withLease } from './change-lease';
import { changeEvent } from './events';
import { syncSubscription } from './sync-subscription';
import { type SubscriptionRow, subscriptions } from './tables';

/**
 * Makes a change while no other is under way. `change` gets the subscription as Stripe has it now,
 * so it never acts on a period or a plan that a late webhook has not yet replaced.
 */
export function changeAlone(
  deps: Deps,
  row: SubscriptionRow,
  change: (current: SubscriptionRow, idempotencyKey: string) => Promise<void>,
): Promise<void> {
  return changeAtStripe(deps, row, () =>
    withLease(deps, subscriptions, row.id, async (idempotencyKey) => {
      await syncSubscription(deps, row);
      await change(await reread(deps.db, row), idempotencyKey);
    }),
  );
}

/** Saves a change that Stripe does not report, and announces it. */
export async function saveChange(
  deps: Deps,
  row: SubscriptionRow,
  change: SubscriptionChange,
  values: Partial<SubscriptionRow>,
): Promise<void> {
  const sequence = await nextSyncSequence(deps.db);
  await deps.db.transaction(async (tx) => {
    await tx.update(subscriptions).set(values).where(eq(subscriptions.id, row.id));
    await publish(deps, tx, [
      { type: 'subscription.updated', data: { subscriptionId: row.id, sellerId: row.sellerId } },
      changeEvent(row, change, sequence),
    ]);
  });
}

async function reread(db: Queryable, { id }: SubscriptionRow): Promise<SubscriptionRow> {
  return onlyRow(await db.select().from(subscriptions).where(eq(subscriptions.id, id)));
}
