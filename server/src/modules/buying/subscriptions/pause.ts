// While a suspended shop's renewals are paused, Stripe voids each new invoice instead of charging it.
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { isRefusal, listAll } from '../../../infra/stripe/client';

/** The metadata tells our pause from one that the seller set in their own Stripe Dashboard. */
export function isPausedByUs({ pause_collection, metadata }: Stripe.Subscription): boolean {
  return pause_collection !== null && Boolean(metadata.markethall_paused);
}

/** Returns the update that pauses or resumes a subscription, or null if none is needed. */
export function pauseUpdate(
  subscription: Stripe.Subscription,
  shouldPause: boolean,
): Stripe.SubscriptionUpdateParams | null {
  if (shouldPause && !subscription.pause_collection)
    return { pause_collection: { behavior: 'void' }, metadata: { markethall_paused: 'true' } };
  if (!shouldPause && isPausedByUs(subscription))
    return { pause_collection: '', metadata: { markethall_paused: '' } };
  return null;
}

/** Stripe keeps retrying invoices from before a pause. Returns whether any was voided. */
export async function voidOpenInvoices(
  { stripe }: Deps,
  subscription: string,
  account: Stripe.RequestOptions,
): Promise<boolean> {
  const { invoices } = stripe.v1;
  let hasVoided = false;
  for (const { id } of await listAll(invoices.list({ subscription, status: 'open' }, account))) {
    try {
      await invoices.voidInvoice(id, {}, account);
      hasVoided = true;
    } catch (error) {
      // Stripe refuses if the invoice has just been paid, or its bank debit is under way.
      if (!isRefusal(error)) throw error;
    }
  }
  return hasVoided;
}

/** `invoices` are newest first. */
export function isPeriodSkipped(invoices: Stripe.Invoice[]): boolean {
  const latest = invoices.find(
    ({ status, billing_reason }) => status === 'paid' || billing_reason === 'subscription_cycle',
  );
  return latest?.status === 'void';
}
