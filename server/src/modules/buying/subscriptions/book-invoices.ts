import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { findClaimedInvoices } from '../../money';
import { closeFreeAdjustments } from '../../orders';
import { bookRenewal } from './book-renewal';
import { isAdjustment } from './invoice-kind';
import { readTerms } from './read-terms';
import type { SubscriptionRow } from './tables';

/** Creates an order for each of these paid invoices that needs one. They are oldest first. */
export async function bookInvoices(
  deps: Deps,
  row: SubscriptionRow,
  paid: Stripe.Invoice[],
): Promise<void> {
  const terms = await readTerms(deps.db, row);
  const claimed = await findClaimedInvoices(
    deps.db,
    paid.map(({ id }) => id),
  );
  // A change of plan that costs nothing has no money to book and nothing to deliver.
  const free = paid
    .filter((invoice) => invoice.amount_due === 0 && isAdjustment(invoice, terms))
    .map(({ id }) => id);

  for (const invoice of paid.filter(({ id }) => !claimed.has(id) && !free.includes(id)))
    await bookRenewal(deps, row, invoice);
  await closeFreeAdjustments(
    deps.db,
    free.filter((id) => claimed.has(id)),
  );
}
