import { totalOf } from '../catalogue/lines';
import type { Line } from '../catalogue/rows';
import type { Sandbox } from '../context';
import { newId, newRow } from '../ids';
import { percentOf } from '../money/fees';
import { BLANK_TERMS, createPaymentIntent, startCharge } from '../payments/charges';
import type { ChargeRow } from '../payments/rows';
import { emit } from '../webhooks/events';
import { renderInvoice } from './invoice-view';
import type { InvoiceRow, SubscriptionRow } from './rows';

export interface Bill {
  invoice: InvoiceRow;
  /** Still pending. Null when nothing is due. */
  charge: ChargeRow | null;
}

/** Opens the invoice for the subscription's current period, and starts to collect it. */
export function billPeriod(sandbox: Sandbox, subscription: SubscriptionRow, lines: Line[]): Bill {
  const { store } = sandbox;
  const { owner, currency, customer, applicationFeePercent: percent } = subscription;
  const earlier = store.invoices.count('subscription', subscription.id);
  const amount = totalOf(lines);

  const intent =
    amount > 0
      ? createPaymentIntent(sandbox, owner, {
          ...BLANK_TERMS,
          amount,
          currency,
          customer,
          email: store.customers.follow(customer).email,
          description: earlier === 0 ? 'Subscription creation' : 'Subscription update',
          applicationFeeAmount: percent === null ? null : percentOf(amount, percent),
        })
      : null;
  const invoice = store.invoices.put({
    ...newRow(sandbox, 'in', owner),
    subscription: subscription.id,
    number: `${subscription.id.slice(-8).toUpperCase()}-${String(earlier + 1).padStart(4, '0')}`,
    reason: earlier === 0 ? 'subscription_create' : 'subscription_cycle',
    lines,
    currency,
    period: subscription.period,
    status: 'open',
    closedAt: null,
    payment: intent && { id: newId('inpay'), paymentIntent: intent.id },
  });
  store.subscriptions.update(subscription, { latestInvoice: invoice.id });
  return { invoice, charge: intent && startCharge(sandbox, intent, subscription.method) };
}

/** Records how collecting an invoice went. One that failed stays `open`, or is made `void`. */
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
