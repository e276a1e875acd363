// Stripe keeps a change of plan as a pending update until its invoice is paid, for up to 23 hours.
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { expanded, idOf } from '../../../infra/stripe/client';
import { fromUnixTime } from '../../../infra/time';

export interface PendingChange {
  planId: string;
  paymentUrl: string;
  expiresAt: string;
}

/** Requires `latest_invoice` to be expanded. */
export function pendingChangeOf(subscription: Stripe.Subscription): PendingChange | null {
  const { pending_update: pending, latest_invoice, ended_at } = subscription;
  const planId = pending?.metadata?.markethall_plan;
  const paymentUrl = expanded(latest_invoice)?.hosted_invoice_url;
  if (!planId || !paymentUrl || ended_at) return null;
  return { planId, paymentUrl, expiresAt: fromUnixTime(pending.expires_at).toISOString() };
}

export async function voidPendingUpdate(
  { stripe }: Deps,
  { pending_update, latest_invoice }: Stripe.Subscription,
  account: Stripe.RequestOptions,
): Promise<void> {
  if (pending_update && latest_invoice)
    await stripe.v1.invoices.voidInvoice(idOf(latest_invoice), {}, account);
}
