import { businessName } from '../accounts/verification';
import { totalOf } from '../catalogue/lines';
import { expireIfDue } from '../checkout/expire';
import { payByBankDebit, payByCard, type PaymentResult } from '../checkout/pay';
import type { SessionRow } from '../checkout/rows';
import { takesBankDebit } from '../checkout/view';
import type { Sandbox } from '../context';
import { formatAmount } from '../money/currencies';
import { findTestCard } from '../payments/methods';
import { authenticationOf, authenticationStep, freshForm, NOT_A_TEST_CARD } from './card-form';
import { paymentForm } from './checkout-views';
import { found, type HostedPage, type Page, type Visit } from './page';
import { messagePage } from './parts';

export const checkoutPage: HostedPage = {
  path: '/checkout/:id',

  show(visit) {
    const session = findSession(visit);
    if (session.status !== 'open') return closedPage(visit.sandbox, session);
    return paymentForm(visit.sandbox, session, freshForm(visit.fields));
  },

  submit(visit) {
    const { sandbox, fields } = visit;
    const session = findSession(visit);
    if (session.status !== 'open') return closedPage(sandbox, session);

    const card = fields.get('card') ?? '';
    const result = pay(visit, session, card);
    switch (result.outcome) {
      case 'complete':
        return { redirect: successUrlOf(session) };
      case 'authenticate':
        return authenticationStep(
          businessName(sandbox, session.owner),
          formatAmount(totalOf(session.lines), session.currency),
          card,
        );
      case 'declined':
        return { ...paymentForm(sandbox, session, { card, error: result.message }), status: 402 };
    }
  },
};

function findSession({ sandbox, id }: Visit): SessionRow {
  return expireIfDue(sandbox, found(sandbox.store.sessions.get(id)));
}

function pay({ sandbox, fields }: Visit, session: SessionRow, typed: string): PaymentResult {
  if (fields.get('method') === 'bank_debit' && takesBankDebit(session))
    return payByBankDebit(sandbox, session);
  const card = findTestCard(typed);
  if (!card) return { outcome: 'declined', message: NOT_A_TEST_CARD };
  return payByCard(sandbox, session, card, authenticationOf(fields));
}

function successUrlOf({ successUrl, id }: SessionRow): string {
  return successUrl.replaceAll('{CHECKOUT_SESSION_ID}', id);
}

function closedPage({ marketplaceUrl }: Sandbox, session: SessionRow): Page {
  return session.status === 'complete'
    ? messagePage(410, 'This checkout is complete', 'No further action is needed.', {
        href: successUrlOf(session),
        label: 'Continue',
      })
    : messagePage(
        410,
        'This checkout has expired',
        'You were not charged. Return to the shop to check out again.',
        { href: session.cancelUrl ?? marketplaceUrl, label: 'Back' },
      );
}
