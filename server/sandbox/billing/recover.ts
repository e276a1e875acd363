import { mergeMetadata } from '../api/params';
import type { Sandbox } from '../context';
import { invalid } from '../errors';
import { startCharge } from '../payments/charges';
import type { Decline, PaymentMethod } from '../payments/methods';
import { hasFailed } from './dues';
import { collect, declineOf, type Outcome } from './invoices';
import type { InvoiceRow, SubscriptionRow } from './rows';
import { changeSubscription } from './subscriptions';

export function retryLatestInvoice(
  sandbox: Sandbox,
  { id }: SubscriptionRow,
  outcome?: Outcome,
): SubscriptionRow {
  const { invoices, subscriptions } = sandbox.store;
  const invoice = invoices.where('subscription', id).findLast(hasFailed);
  if (!invoice) throw invalid('This subscription has no failed invoice.');
  retryInvoice(sandbox, invoice, { outcome });
  return subscriptions.follow(id);
}

/**
 * Retries a failed invoice, and returns the decline if it fails again. If `method` is given and
 * succeeds, it becomes the subscription's payment method.
 */
export function retryInvoice(
  sandbox: Sandbox,
  failed: InvoiceRow,
  { outcome, method }: { outcome?: Outcome; method?: PaymentMethod } = {},
): Decline | undefined {
  const { invoices, paymentIntents, subscriptions } = sandbox.store;
  if (!hasFailed(failed) || !failed.payment)
    throw invalid('This invoice has no failed payment to retry.');
  const subscription = subscriptions.follow(failed.subscription);
  const payer = { ...subscription, method: method ?? subscription.method };

  // A card that was entered on the invoice's page has just passed any authentication.
  const entered = method && { ...payer, method: { ...method, alwaysAuthenticates: false } };
  const decline = declineOf(sandbox, entered ?? payer, outcome);
  const invoice = invoices.update(failed, { attempts: failed.attempts + 1 });
  const charge = startCharge(
    sandbox,
    paymentIntents.follow(failed.payment.paymentIntent),
    payer.method,
  );
  if (!collect(sandbox, { invoice, charge }, decline)) return decline;

  // The status follows the latest invoice, so paying an older one does not change it.
  const recovers = subscription.latestInvoice === invoice.id;
  const { pendingUpdate } = subscription;
  if (subscription.endedAt === null && (recovers || method)) {
    changeSubscription(sandbox, subscription, {
      method: payer.method,
      ...(recovers && { status: 'active' }),
      ...(pendingUpdate?.invoice === invoice.id && {
        ...pendingUpdate.changes,
        metadata: mergeMetadata(subscription.metadata, pendingUpdate.metadata),
        pendingUpdate: null,
      }),
    });
  }
  return undefined;
}
