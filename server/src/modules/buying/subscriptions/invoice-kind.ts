import type Stripe from 'stripe';
import type { Terms } from './terms';

/** The lines that charge for a whole period. The others are prorations. */
export function wholePeriodLines({ lines }: Stripe.Invoice): Stripe.InvoiceLineItem[] {
  return lines.data.filter(
    ({ parent }) => !(parent?.subscription_item_details ?? parent?.invoice_item_details)?.proration,
  );
}

export function startsPeriod(invoice: Stripe.Invoice): boolean {
  return invoice.billing_reason !== 'subscription_update' || wholePeriodLines(invoice).length > 0;
}

/**
 * Whether it only settles a change of plan. A new period of goods comes with its delivery if the
 * buyer pays for it with new money. Otherwise switching back and forth would ship free parcels.
 */
export function isAdjustment(invoice: Stripe.Invoice, { isPhysical }: Terms): boolean {
  if (!startsPeriod(invoice)) return true;
  const hasProrations = wholePeriodLines(invoice).length < invoice.lines.data.length;
  if (invoice.billing_reason !== 'subscription_update' || !hasProrations) return false;
  return !isPhysical || !isPaidAfresh(invoice);
}

export function isPaidAfresh({
  amount_due: due,
  starting_balance: balance,
}: Stripe.Invoice): boolean {
  return due > 0 && balance >= 0;
}
