import type Stripe from 'stripe';
import { isProrated, type Terms } from './terms';

/** The lines that charge for a whole period. The others are prorations. */
export function wholePeriodLines({ lines }: Stripe.Invoice): Stripe.InvoiceLineItem[] {
  return lines.data.filter(
    ({ parent }) => !(parent?.subscription_item_details ?? parent?.invoice_item_details)?.proration,
  );
}

export function startsPeriod(invoice: Stripe.Invoice): boolean {
  return invoice.billing_reason !== 'subscription_update' || wholePeriodLines(invoice).length > 0;
}

/** Whether it only settles a change of plan. Each new period of goods comes with its delivery. */
export function isAdjustment(invoice: Stripe.Invoice, terms: Terms): boolean {
  if (!startsPeriod(invoice)) return true;
  const hasProrations = wholePeriodLines(invoice).length < invoice.lines.data.length;
  return invoice.billing_reason === 'subscription_update' && hasProrations && isProrated(terms);
}
