import type { Sandbox } from '../context';
import { invalid } from '../errors';
import { collect, declineOf, openInvoice, type Outcome, skipInvoice } from './invoices';
import { discardPendingUpdate } from './pending-updates';
import { periodsAfter } from './periods';
import type { SubscriptionRow } from './rows';
import { changeSubscription, endsThisPeriod, isUnderWay } from './subscriptions';

/** Ends the current period: invoices the next one, or applies a scheduled cancellation. */
export function renewSubscription(
  sandbox: Sandbox,
  current: SubscriptionRow,
  outcome?: Outcome,
): SubscriptionRow {
  if (!isUnderWay(current))
    throw invalid(`A subscription that is ${current.status} cannot be renewed.`);
  discardPendingUpdate(sandbox, current);
  if (endsThisPeriod(current)) {
    return changeSubscription(sandbox, current, { status: 'canceled', endedAt: current.cancelAt });
  }

  const periodsBilled = current.periodsBilled + 1;
  const period = {
    start: current.period.end,
    end: periodsAfter(current.anchor, current.recurring, periodsBilled),
  };
  const subscription = sandbox.store.subscriptions.update(current, { periodsBilled, period });

  if (subscription.isCollectionPaused) {
    const status = subscription.status === 'trialing' ? 'active' : subscription.status;
    const latestInvoice = skipInvoice(sandbox, subscription).id;
    return changeSubscription(sandbox, subscription, { status, latestInvoice });
  }

  const bill = openInvoice(sandbox, subscription, 'subscription_cycle', subscription.items);
  const isPaid = collect(sandbox, bill, declineOf(sandbox, subscription, outcome));
  return changeSubscription(sandbox, subscription, { status: isPaid ? 'active' : 'past_due' });
}
