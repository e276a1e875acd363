import { canCharge } from '../accounts/verification';
import { totalOf } from '../catalogue/lines';
import type { Sandbox } from '../context';
import { newId, newRow } from '../ids';
import { minimumCharge } from '../money/currencies';
import { percentOf } from '../money/fees';
import { BLANK_TERMS, createPaymentIntent, finishCharge, startCharge } from '../payments/charges';
import {
  AUTHENTICATION_REQUIRED,
  DEBIT_RETURNED,
  DECLINED,
  type Decline,
} from '../payments/methods';
import type { ChargeRow } from '../payments/rows';
import { emit } from '../webhooks/events';
import { amountDue } from './dues';
import { itemBilledBy } from './invoice-lines';
import { renderInvoice } from './invoice-view';
import type { InvoiceLine, InvoiceRow, Period, SubscriptionRow } from './rows';

export type Outcome = 'paid' | 'failed';

export interface Bill {
  invoice: InvoiceRow;
  /** The pending charge, or null if nothing is due. */
  charge: ChargeRow | null;
}

/** An invoice that is not stored yet, and has no payment. */
export function draftInvoice(
  sandbox: Sandbox,
  subscription: SubscriptionRow,
  reason: InvoiceRow['reason'],
  lines: InvoiceLine[],
  period: Period,
): InvoiceRow {
  const { customers, invoices } = sandbox.store;
  const { id, owner, currency } = subscription;
  const earlier = invoices.count('subscription', id);

  // A credit, or an amount below the minimum charge, is carried over to the next invoice.
  const startingBalance = customers.follow(subscription.customer).balances[currency] ?? 0;
  const owed = totalOf(lines) + startingBalance;
  return {
    ...newRow(sandbox, 'in', owner),
    subscription: id,
    subscriptionMetadata: subscription.metadata,
    number: `${id.slice(-8).toUpperCase()}-${String(earlier + 1).padStart(4, '0')}`,
    reason,
    lines: lines.map((line) => ({ item: itemBilledBy(line, subscription), ...line })),
    startingBalance,
    endingBalance: owed < minimumCharge(currency) ? owed : 0,
    currency,
    period,
    status: 'open',
    closedAt: null,
    attempts: 1,
    payment: null,
  };
}

/** Creates an invoice, by default for the subscription's current period, and starts its charge. */
export function openInvoice(
  sandbox: Sandbox,
  subscription: SubscriptionRow,
  reason: InvoiceRow['reason'],
  lines: InvoiceLine[],
  period: Period = subscription.period,
): Bill {
  const { store } = sandbox;
  const { owner, currency, applicationFeePercent: percent } = subscription;
  const customer = store.customers.follow(subscription.customer);
  const draft = draftInvoice(sandbox, subscription, reason, lines, period);
  const amount = amountDue(draft);
  addToBalance(sandbox, subscription, draft.endingBalance - draft.startingBalance);

  const intent =
    amount > 0
      ? createPaymentIntent(sandbox, owner, {
          ...BLANK_TERMS,
          amount,
          currency,
          customer: customer.id,
          email: customer.email,
          description:
            reason === 'subscription_create' ? 'Subscription creation' : 'Subscription update',
          applicationFeeAmount: percent === null ? null : percentOf(amount, percent),
        })
      : null;
  const invoice = store.invoices.put({
    ...draft,
    payment: intent && { id: newId('inpay'), paymentIntent: intent.id },
  });
  store.subscriptions.update(subscription, { latestInvoice: invoice.id });
  return { invoice, charge: intent && startCharge(sandbox, intent, subscription.method) };
}

/** Stores the current period's invoice as void, without a charge. */
export function skipInvoice(sandbox: Sandbox, subscription: SubscriptionRow): InvoiceRow {
  const { items, period } = subscription;
  const draft = draftInvoice(sandbox, subscription, 'subscription_cycle', items, period);
  return sandbox.store.invoices.put({ ...draft, status: 'void', closedAt: sandbox.clock.now() });
}

/** Finishes the charge immediately and records the result. Returns whether the invoice is paid. */
export function collect(sandbox: Sandbox, { invoice, charge }: Bill, decline?: Decline): boolean {
  if (charge) finishCharge(sandbox, charge, decline);
  const isPaid = !charge || !decline;
  concludeInvoice(sandbox, invoice, isPaid ? 'paid' : 'open');
  return isPaid;
}

/**
 * Returns the decline for a subscription's charge, if any. `outcome` overrides the payment method's
 * own behaviour.
 */
export function declineOf(
  sandbox: Sandbox,
  { owner, method }: SubscriptionRow,
  outcome?: Outcome,
): Decline | undefined {
  if (outcome === 'failed' || !canCharge(sandbox, owner))
    return method.type === 'card' ? DECLINED : DEBIT_RETURNED;
  if (outcome === 'paid') return undefined;
  return method.alwaysAuthenticates ? AUTHENTICATION_REQUIRED : method.decline;
}

export function addToBalance(
  { store: { customers } }: Sandbox,
  { customer: id, currency }: Pick<SubscriptionRow, 'customer' | 'currency'>,
  amount: number,
): void {
  if (amount === 0) return;
  const customer = customers.follow(id);
  const balance = (customer.balances[currency] ?? 0) + amount;
  customers.update(customer, { balances: { ...customer.balances, [currency]: balance } });
}

/** Records the result of collecting an invoice. A failed one stays `open` or becomes `void`. */
export function concludeInvoice(
  sandbox: Sandbox,
  open: InvoiceRow,
  status: InvoiceRow['status'],
): void {
  const invoice = sandbox.store.invoices.update(open, {
    status,
    closedAt: status === 'open' ? null : sandbox.clock.now(),
  });
  emit(
    sandbox,
    invoice.owner,
    status === 'paid' ? 'invoice.paid' : 'invoice.payment_failed',
    renderInvoice(invoice, sandbox),
  );
}
