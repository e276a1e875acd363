import type { Line } from '../catalogue/rows';
import { DAY } from '../clock';
import type { Sandbox } from '../context';
import { newId, newRow } from '../ids';
import type { PaymentMethod } from '../payments/methods';
import { emit } from '../webhooks/events';
import { addToBalance, collect, concludeInvoice, openInvoice, type Bill } from './invoices';
import { periodsAfter } from './periods';
import type { InvoiceRow, SubscriptionRow, SubscriptionTerms } from './rows';
import { renderSubscription } from './subscription-view';

export const NOT_CANCELLING = { cancelAt: null, canceledAt: null, cancelsAtPeriodEnd: false };

interface Start {
  owner: string;
  customer: string;
  currency: string;
  method: PaymentMethod;
  terms: SubscriptionTerms;
  /** The first invoice's lines, including one-time lines. Lines on a trial have an amount of 0. */
  firstLines: Line[];
}

/** Starts a subscription. As in Stripe, it is active even while a bank debit is still pending. */
export function startSubscription(
  sandbox: Sandbox,
  { owner, terms, firstLines, ...payer }: Start,
): Bill {
  const { subscriptions } = sandbox.store;
  const row = newRow(sandbox, 'sub', owner);
  const anchor = row.created + (terms.trialDays ?? 0) * DAY;
  const periodsBilled = terms.trialDays ? 0 : 1;
  const subscription = subscriptions.put({
    ...row,
    ...terms,
    ...payer,
    items: terms.items.map((item) => ({ ...item, id: newId('si') })),
    status: statusOncePaid(terms),
    anchor,
    periodsBilled,
    period: { start: row.created, end: periodsAfter(anchor, terms.recurring, periodsBilled) },
    latestInvoice: null,
    ...NOT_CANCELLING,
    endedAt: null,
    pendingUpdate: null,
    isCollectionPaused: false,
  });

  const bill = openInvoice(sandbox, subscription, 'subscription_create', firstLines);
  const isDelayed = bill.charge !== null && payer.method.type !== 'card';
  const started = subscriptions.follow(subscription.id);
  emit(sandbox, owner, 'customer.subscription.created', renderSubscription(started, sandbox));
  if (!isDelayed) collect(sandbox, bill);
  return bill;
}

export function concludeFirstInvoice(sandbox: Sandbox, invoice: InvoiceRow, isPaid: boolean): void {
  const subscription = sandbox.store.subscriptions.follow(invoice.subscription);
  concludeInvoice(sandbox, invoice, isPaid ? 'paid' : 'void');
  if (!isPaid) addToBalance(sandbox, subscription, invoice.startingBalance - invoice.endingBalance);
  // A failed debit leaves the subscription active. Only older journals have incomplete ones.
  if (subscription.status !== 'incomplete') return;
  changeSubscription(
    sandbox,
    subscription,
    isPaid
      ? { status: statusOncePaid(subscription) }
      : { status: 'incomplete_expired', endedAt: sandbox.clock.now() },
  );
}

export function changeSubscription(
  sandbox: Sandbox,
  before: SubscriptionRow,
  changes: Partial<SubscriptionRow>,
): SubscriptionRow {
  const subscription = sandbox.store.subscriptions.update(before, changes);
  const type =
    subscription.status === 'canceled'
      ? 'customer.subscription.deleted'
      : 'customer.subscription.updated';
  emit(sandbox, subscription.owner, type, renderSubscription(subscription, sandbox));
  return subscription;
}

export function cancelSubscription(
  sandbox: Sandbox,
  subscription: SubscriptionRow,
  mode: 'at_period_end' | 'immediately',
): SubscriptionRow {
  const now = sandbox.clock.now();
  const ending: Partial<SubscriptionRow> =
    mode === 'immediately'
      ? { status: 'canceled', endedAt: now, cancelAt: null, cancelsAtPeriodEnd: false }
      : { cancelAt: subscription.period.end };
  return changeSubscription(sandbox, subscription, { canceledAt: now, ...ending });
}

export function resumeSubscription(sandbox: Sandbox, subscription: SubscriptionRow): void {
  changeSubscription(sandbox, subscription, NOT_CANCELLING);
}

export function endsThisPeriod({ cancelAt, period }: SubscriptionRow): boolean {
  return cancelAt !== null && cancelAt <= period.end;
}

/** Whether the subscription has started and not yet ended. */
export function isUnderWay({ status, endedAt }: SubscriptionRow): boolean {
  return endedAt === null && status !== 'incomplete';
}

function statusOncePaid({ trialDays }: SubscriptionTerms): SubscriptionRow['status'] {
  return trialDays ? 'trialing' : 'active';
}
