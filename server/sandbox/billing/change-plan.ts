import { type Metadata, mergeMetadata } from '../api/params';
import { HOUR } from '../clock';
import type { Sandbox } from '../context';
import { ApiError, invalid } from '../errors';
import { AUTHENTICATION_REQUIRED, type Decline } from '../payments/methods';
import { prorate } from './invoice-lines';
import { collect, declineOf, openInvoice } from './invoices';
import { isSameRecurrence, type Plan } from './items';
import { discardPendingUpdate } from './pending-updates';
import { periodsAfter } from './periods';
import type { InvoiceLine, Period, PendingUpdate, SubscriptionItem, SubscriptionRow } from './rows';

const PENDING_LIFETIME = 23 * HOUR;

interface Proration {
  prorates: boolean;
  resetsAnchor: boolean;
  /** The time to prorate from, instead of now. */
  date?: number;
}

interface Terms extends Proration {
  /** What a declined payment does: leave the invoice open, reject the change, or make it wait. */
  ifDeclined: 'allow_incomplete' | 'error_if_incomplete' | 'pending_if_incomplete';
  /** Metadata that takes effect with the plan, and so is not on its invoice. */
  metadata?: Metadata;
}

interface PricedChange {
  changes: PendingUpdate['changes'];
  /** Empty if there is nothing to invoice. */
  lines: InvoiceLine[];
  period: Period;
}

/** Works out what moving to `plan` would change and cost, without storing anything. */
export function priceChange(
  { clock }: Sandbox,
  before: SubscriptionRow,
  plan: Plan,
  { prorates, resetsAnchor, date }: Proration,
): PricedChange {
  if (date !== undefined) checkProrationDate(date, before.period, prorates);
  if (before.status === 'trialing') return { changes: plan, lines: [], period: before.period };

  // The renew control does not advance the clock, so the period may start in the future.
  const from = Math.max(clock.now(), before.period.start);
  const asBilled = (item: SubscriptionItem): InvoiceLine => ({
    ...item,
    amount: billedFor(item, before),
  });
  const dropped = before.items.filter((item) => !plan.items.includes(item)).map(asBilled);
  const added = plan.items.filter((item) => !before.items.includes(item));
  const share = (items: InvoiceLine[], sign: 1 | -1): InvoiceLine[] =>
    prorates ? prorate(items, before.period, date ?? from, sign) : [];

  if (resetsAnchor || !isSameRecurrence(before.recurring, plan.recurring)) {
    const period = { start: from, end: periodsAfter(from, plan.recurring, 1) };
    return {
      changes: { ...plan, anchor: from, periodsBilled: 1, period },
      lines: [...share(before.items.map(asBilled), -1), ...plan.items],
      period,
    };
  }
  const { end } = before.period;
  return {
    changes: prorates
      ? plan
      : { ...plan, items: plan.items.map((item) => keepBilled(item, before)) },
    lines: [...share(dropped, -1), ...share(added, 1)],
    period: { start: Math.min(from, end), end },
  };
}

/** With flexible billing, unused time is credited at the price that was billed for it. */
function billedFor({ amount, billed }: SubscriptionItem, { period }: SubscriptionRow): number {
  return billed?.until === period.end ? billed.amount : amount;
}

function keepBilled(item: SubscriptionItem, before: SubscriptionRow): SubscriptionItem {
  const former = before.items.find(({ id }) => id === item.id);
  if (!former) return item;
  return { ...item, billed: { amount: billedFor(former, before), until: before.period.end } };
}

function checkProrationDate(date: number, { start, end }: Period, prorates: boolean): void {
  const param = 'proration_date';
  if (!prorates) throw invalid('A proration date cannot be used without prorations.', { param });
  if (date < start || date > end)
    throw invalid('The proration date must be within the current period.', { param });
}

/** Moves a subscription to `plan` and invoices the change immediately. */
export function changePlan(
  sandbox: Sandbox,
  before: SubscriptionRow,
  plan: Plan,
  terms: Terms,
): SubscriptionRow {
  const { subscriptions } = sandbox.store;
  discardPendingUpdate(sandbox, before);
  const { changes, lines, period } = priceChange(sandbox, before, plan, terms);
  const applied = { ...changes, metadata: mergeMetadata(before.metadata, terms.metadata) };
  if (lines.length === 0) return subscriptions.update(before, applied);

  const bill = openInvoice(sandbox, { ...before, ...plan }, 'subscription_update', lines, period);
  const decline = bill.charge ? declineOf(sandbox, before) : undefined;
  if (decline && terms.ifDeclined === 'error_if_incomplete') {
    throw errorOf(decline);
  }
  const isPaid = collect(sandbox, bill, decline);
  if (!isPaid && terms.ifDeclined === 'pending_if_incomplete') {
    const expiresAt = Math.min(sandbox.clock.now() + PENDING_LIFETIME, before.period.end);
    const pendingUpdate = {
      changes,
      metadata: terms.metadata,
      invoice: bill.invoice.id,
      expiresAt,
    };
    return subscriptions.update(before, { pendingUpdate });
  }
  return subscriptions.update(before, { ...applied, status: isPaid ? 'active' : 'past_due' });
}

function errorOf({ code, reason, message }: Decline): ApiError {
  if (code !== AUTHENTICATION_REQUIRED.code)
    return new ApiError(402, message, { type: 'card_error', code, decline_code: reason });
  return new ApiError(402, 'This payment needs an action from the customer, so nothing changed.', {
    type: 'card_error',
    code: 'subscription_payment_intent_requires_action',
  });
}
