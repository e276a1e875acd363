import { concludeFirstInvoice } from '../billing/subscriptions';
import type { Sandbox } from '../context';
import { invalid } from '../errors';
import { finishCharge } from '../payments/charges';
import { DEBIT_RETURNED } from '../payments/methods';
import { emit } from '../webhooks/events';
import type { SessionRow } from './rows';
import { renderSession } from './view';

/** Settles a pending bank debit as paid or failed. */
export function settleBankDebit(
  sandbox: Sandbox,
  waiting: SessionRow,
  outcome: 'paid' | 'failed',
): SessionRow {
  const { sessions, charges, invoices } = sandbox.store;
  if (waiting.awaiting !== 'bank' || !waiting.debit)
    throw invalid('This Checkout Session has no pending bank debit.');

  const isPaid = outcome === 'paid';
  finishCharge(sandbox, charges.follow(waiting.debit), isPaid ? undefined : DEBIT_RETURNED);
  if (waiting.invoice) concludeFirstInvoice(sandbox, invoices.follow(waiting.invoice), isPaid);

  const session = sessions.update(waiting, {
    awaiting: null,
    paymentStatus: isPaid ? 'paid' : 'unpaid',
  });
  const type = isPaid
    ? 'checkout.session.async_payment_succeeded'
    : 'checkout.session.async_payment_failed';
  emit(sandbox, session.owner, type, renderSession(session, sandbox));
  return session;
}
