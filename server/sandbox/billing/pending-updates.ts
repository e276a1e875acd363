import type { Sandbox } from '../context';
import { invalid } from '../errors';
import { emit } from '../webhooks/events';
import { hasFailed } from './dues';
import { renderInvoice } from './invoice-view';
import { addToBalance } from './invoices';
import type { InvoiceRow, SubscriptionRow } from './rows';

/** Voids an open invoice, and drops the plan change that was waiting for it, if any. */
export function voidInvoice(sandbox: Sandbox, open: InvoiceRow): InvoiceRow {
  const { invoices, paymentIntents, subscriptions } = sandbox.store;
  if (open.status !== 'open') throw invalid('You can only void an open invoice.');
  const intent = open.payment && paymentIntents.follow(open.payment.paymentIntent);
  if (intent?.status === 'processing')
    throw invalid('An invoice cannot be voided while its payment is processing.');
  if (intent) paymentIntents.update(intent, { status: 'canceled' });

  const subscription = subscriptions.follow(open.subscription);
  addToBalance(sandbox, subscription, open.startingBalance - open.endingBalance);
  if (subscription.pendingUpdate?.invoice === open.id)
    subscriptions.update(subscription, { pendingUpdate: null });
  const invoice = invoices.update(open, { status: 'void', closedAt: sandbox.clock.now() });
  // Stripe ignores void invoices when it works out a subscription's status.
  if (
    subscription.status === 'past_due' &&
    !invoices.where('subscription', subscription.id).some(hasFailed)
  )
    subscriptions.update(subscription, { status: 'active' });
  emit(sandbox, invoice.owner, 'invoice.voided', renderInvoice(invoice, sandbox));
  return invoice;
}

export function discardPendingUpdate(sandbox: Sandbox, { pendingUpdate }: SubscriptionRow): void {
  if (pendingUpdate) voidInvoice(sandbox, sandbox.store.invoices.follow(pendingUpdate.invoice));
}

export function expireDueUpdates(sandbox: Sandbox): void {
  for (const subscription of sandbox.store.subscriptions.where('update', 'pending')) {
    if (Number(subscription.pendingUpdate?.expiresAt) <= sandbox.clock.now())
      discardPendingUpdate(sandbox, subscription);
  }
}
