import { totalOf } from '../catalogue/lines';
import type { InvoiceRow } from './rows';

/** The amount to charge for an invoice, after applying the customer's balance. */
export function amountDue({ lines, startingBalance, endingBalance }: InvoiceRow): number {
  return totalOf(lines) + startingBalance - endingBalance;
}

/** An open invoice has failed, unless it is the first, which is open only during a bank debit. */
export function hasFailed({ status, reason }: InvoiceRow): boolean {
  return status === 'open' && reason !== 'subscription_create';
}
