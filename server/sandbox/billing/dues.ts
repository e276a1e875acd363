import { totalOf } from '../catalogue/lines';
import type { InvoiceRow } from './rows';

/** What is charged for an invoice, once the customer's balance is counted in. */
export function amountDue({ lines, startingBalance, endingBalance }: InvoiceRow): number {
  return totalOf(lines) + startingBalance - endingBalance;
}

/** A first invoice is open only while its bank debit is under way; any other, because it failed. */
export function hasFailed({ status, reason }: InvoiceRow): boolean {
  return status === 'open' && reason !== 'subscription_create';
}
