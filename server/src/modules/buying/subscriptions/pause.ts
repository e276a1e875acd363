// While a subscription is paused, Stripe voids each new invoice instead of charging it.
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { expanded, isRefusal, listAll } from '../../../infra/stripe/client';
import { fromUnixTime } from '../../../infra/time';
import { stateOf } from './state';
import type { SubscriptionRow } from './tables';

/** The values of the metadata that tells our pauses from one that the seller set in Stripe. */
const MARKS = { suspension: 'true', buyer: 'buyer' };

type PauseCause = keyof typeof MARKS;

/** Whether its next renewal will be skipped, for any reason. */
export function isPaused(
  row: Pick<SubscriptionRow, 'renewalsPaused' | 'pausedAt' | 'skippedRenewalAt'>,
): boolean {
  return row.renewalsPaused || Boolean(row.pausedAt ?? row.skippedRenewalAt);
}

/** Null if it is not paused in Stripe, or if the seller paused it there. */
export function causeOfPause({
  pause_collection,
  metadata,
}: Stripe.Subscription): PauseCause | null {
  if (!pause_collection || !metadata.markethall_paused) return null;
  return metadata.markethall_paused === MARKS.buyer ? 'buyer' : 'suspension';
}

/** The renewal that is still to be skipped, if any. Requires `latest_invoice` to be expanded. */
export function renewalToSkip(
  { skippedRenewalAt }: SubscriptionRow,
  subscription: Stripe.Subscription,
): Date | null {
  if (!skippedRenewalAt) return null;
  // A draft would be charged if the pause ended before Stripe has voided it.
  const isDraft = expanded(subscription.latest_invoice)?.status === 'draft';
  return isDraft || stateOf(subscription).currentPeriodEnd <= skippedRenewalAt
    ? skippedRenewalAt
    : null;
}

/** Returns the update that pauses or resumes a subscription, or null if none is needed. */
export function pauseUpdate(
  row: SubscriptionRow,
  subscription: Stripe.Subscription,
  isShopSuspended: boolean,
): Stripe.SubscriptionUpdateParams | null {
  const byBuyer = (row.pausedAt ?? renewalToSkip(row, subscription)) ? 'buyer' : null;
  const wanted = isShopSuspended ? 'suspension' : byBuyer;
  const actual = causeOfPause(subscription);
  if (wanted === actual || (subscription.pause_collection && !actual)) return null;
  if (wanted === 'buyer' && !actual && isEarlierRenewalDraft(row, subscription)) return null;
  return wanted
    ? { pause_collection: { behavior: 'void' }, metadata: { markethall_paused: MARKS[wanted] } }
    : { pause_collection: '', metadata: { markethall_paused: '' } };
}

/**
 * A renewal stays a draft for about an hour before Stripe charges it. A skip or a pause from that
 * hour is for the renewal after it, so pausing at once could void both.
 */
function isEarlierRenewalDraft(
  { pausedAt, skippedRenewalAt }: SubscriptionRow,
  subscription: Stripe.Subscription,
): boolean {
  const invoice = expanded(subscription.latest_invoice);
  if (invoice?.status !== 'draft') return false;
  if (pausedAt) return pausedAt > fromUnixTime(invoice.created);
  return skippedRenewalAt !== null && skippedRenewalAt >= stateOf(subscription).currentPeriodEnd;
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
