import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { announce } from '../../people';
import { readSubscriber } from './queries';
import { hasEnded } from './state';
import type { SubscriptionRow } from './tables';

type Step = 'created' | 'updated' | 'payment_failed' | 'ended';

/** Tells how a subscription differs from what it was, if it was there before. */
export function announceSubscription(
  deps: Deps,
  tx: Transaction,
  row: SubscriptionRow,
  before?: SubscriptionRow,
): Promise<void> {
  return announce(
    deps,
    tx,
    stepsTo(row, before).map((step) => ({
      type: `subscription.${step}`,
      sellerIds: [row.sellerId],
      read: (inside) => readSubscriber(inside, row.id),
    })),
  );
}

function stepsTo(row: SubscriptionRow, before?: SubscriptionRow): Step[] {
  if (!before) return hasEnded(row) ? ['created', 'ended'] : ['created'];
  if (hasEnded(row)) return hasEnded(before) ? [] : ['ended'];
  const steps: Step[] = isDeepStrictEqual(termsOf(row), termsOf(before)) ? [] : ['updated'];
  return row.unpaidSince && !before.unpaidSince ? [...steps, 'payment_failed'] : steps;
}

function termsOf({ status, planId, amount, currentPeriodEnd, cancelAt }: SubscriptionRow): object {
  return { status, planId, amount, currentPeriodEnd, cancelAt };
}
