import { sum } from '@markethall/shared/money';
import type Stripe from 'stripe';
import type { Terms } from './terms';

/** The lines that charge for a whole period. The others are prorations. */
export function wholePeriodLines({ lines }: Stripe.Invoice): Stripe.InvoiceLineItem[] {
  return lines.data.filter(
    ({ parent }) => !(parent?.subscription_item_details ?? parent?.invoice_item_details)?.proration,
  );
}

export function wholePeriodPrice(invoice: Stripe.Invoice): number {
  return sum(
    wholePeriodLines(invoice).map(
      ({ amount, discount_amounts: discounts }) =>
        amount - sum((discounts ?? []).map((discount) => discount.amount)),
    ),
  );
}

export function startsPeriod(invoice: Stripe.Invoice): boolean {
  return invoice.billing_reason !== 'subscription_update' || wholePeriodLines(invoice).length > 0;
}

/**
 * Whether it only settles a change of plan. A new period of goods comes with its delivery if the
 * buyer pays for it afresh. Otherwise switching back and forth would ship parcels for a few cents.
 */
export function isAdjustment(invoice: Stripe.Invoice, { isPhysical }: Terms): boolean {
  if (!startsPeriod(invoice)) return true;
  const hasProrations = wholePeriodLines(invoice).length < invoice.lines.data.length;
  if (invoice.billing_reason !== 'subscription_update') return false;
  // A change during a trial may be invoiced at nothing.
  if (!hasProrations) return invoice.total === 0;
  return !isPhysical || !isPaidAfresh(invoice);
}

/** Whether at least half of the new period's price is new money, and not unused time or credit. */
export function isPaidAfresh(invoice: Stripe.Invoice): boolean {
  const paid = Math.min(invoice.amount_due, invoice.total);
  return paid > 0 && 2 * paid >= wholePeriodPrice(invoice);
}
