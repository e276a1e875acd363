import type { Sandbox } from '../context';
import { ApiError } from '../errors';
import { prorate } from './invoice-lines';
import { collect, declineOf, openInvoice } from './invoices';
import { isSameRecurrence, type Plan } from './items';
import { periodsAfter } from './periods';
import type { InvoiceLine, SubscriptionRow } from './rows';

interface Terms {
  prorates: boolean;
  resetsAnchor: boolean;
  /** If true, a declined payment rejects the whole change instead of leaving the invoice open. */
  mustBePaid: boolean;
}

/** Moves a subscription to `plan` and invoices the change immediately. */
export function changePlan(
  sandbox: Sandbox,
  before: SubscriptionRow,
  plan: Plan,
  { prorates, resetsAnchor, mustBePaid }: Terms,
): SubscriptionRow {
  const { subscriptions } = sandbox.store;
  if (before.status === 'trialing') return subscriptions.update(before, plan);

  // The renew control does not advance the clock, so the period may start in the future.
  const from = Math.max(sandbox.clock.now(), before.period.start);
  const restarts = resetsAnchor || !isSameRecurrence(before.recurring, plan.recurring);
  const newPeriod = { start: from, end: periodsAfter(from, plan.recurring, 1) };
  const subscription = subscriptions.update(before, {
    ...plan,
    ...(restarts && { anchor: from, periodsBilled: 1, period: newPeriod }),
  });

  const dropped = before.items.filter((item) => restarts || !plan.items.includes(item));
  const added = plan.items.filter((item) => !before.items.includes(item));
  const lines: InvoiceLine[] = prorates ? prorate(dropped, before.period, from, -1) : [];
  if (restarts) lines.push(...plan.items);
  else if (prorates) lines.push(...prorate(added, before.period, from, 1));
  if (lines.length === 0) return subscription;

  const { end } = subscription.period;
  const period = { start: Math.min(from, end), end };
  const bill = openInvoice(sandbox, subscription, 'subscription_update', lines, period);
  const decline = declineOf(sandbox, subscription);
  if (bill.charge && decline && mustBePaid) {
    throw new ApiError(402, decline.message, {
      type: 'card_error',
      code: decline.code,
      decline_code: decline.reason,
    });
  }
  const isPaid = collect(sandbox, bill, decline);
  return subscriptions.update(subscription, { status: isPaid ? 'active' : 'past_due' });
}
