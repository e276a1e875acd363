import { canCharge } from '../accounts/verification';
import type { SubscriptionTerms } from '../billing/rows';
import { startSubscription } from '../billing/subscriptions';
import { totalOf } from '../catalogue/lines';
import type { Sandbox } from '../context';
import { newRow } from '../ids';
import { createPaymentIntent, finishCharge, startCharge } from '../payments/charges';
import {
  BANK_ACCOUNT,
  DECLINED,
  methodOf,
  NOT_AUTHENTICATED,
  type PaymentMethod,
  type TestCard,
} from '../payments/methods';
import type { ChargeRow, PaymentIntentRow } from '../payments/rows';
import { isBlocked } from '../refunds/refunds';
import { emit } from '../webhooks/events';
import type { SessionRow } from './rows';
import { renderSession } from './view';

export type PaymentResult =
  { outcome: 'complete' } | { outcome: 'authenticate' } | { outcome: 'declined'; message: string };

const SELLER_UNVERIFIED: PaymentResult = {
  outcome: 'declined',
  message: 'This seller cannot accept payments right now.',
};

/** Attempts a card payment on an open session. `authentication` is the 3-D Secure result. */
export function payByCard(
  sandbox: Sandbox,
  session: SessionRow,
  card: TestCard,
  authentication?: 'complete' | 'fail',
): PaymentResult {
  if (!canCharge(sandbox, session.owner)) return SELLER_UNVERIFIED;
  if (isBlocked(sandbox, session.owner, session.customerEmail))
    return { outcome: 'declined', message: DECLINED.message };
  const intent = paymentIntentOf(sandbox, session);

  if (card.needsAuthentication && authentication !== 'complete') {
    const hasFailed = authentication === 'fail';
    if (intent) {
      sandbox.store.paymentIntents.update(intent, {
        status: hasFailed ? 'requires_payment_method' : 'requires_action',
        lastError: hasFailed ? NOT_AUTHENTICATED : null,
      });
    }
    return hasFailed
      ? { outcome: 'declined', message: NOT_AUTHENTICATED.message }
      : { outcome: 'authenticate' };
  }

  const method = methodOf(card);
  const charge = intent && startCharge(sandbox, intent, method);
  if (charge) finishCharge(sandbox, charge, card.decline);
  const isOnlySaved = card.savesAnyway && totalOf(session.lines) === 0;
  if (card.decline && !isOnlySaved) return { outcome: 'declined', message: card.decline.message };
  return complete(sandbox, session, method, charge);
}

/** Completes an open session, which stays unpaid until the bank debit settles. */
export function payByBankDebit(sandbox: Sandbox, session: SessionRow): PaymentResult {
  if (!canCharge(sandbox, session.owner)) return SELLER_UNVERIFIED;
  const intent = paymentIntentOf(sandbox, session);
  return complete(
    sandbox,
    session,
    BANK_ACCOUNT,
    intent && startCharge(sandbox, intent, BANK_ACCOUNT),
  );
}

/** A one-time payment's PaymentIntent is created on the first attempt and reused for retries. */
function paymentIntentOf(sandbox: Sandbox, session: SessionRow): PaymentIntentRow | null {
  const { sessions, paymentIntents } = sandbox.store;
  if (session.paymentIntent) return paymentIntents.follow(session.paymentIntent);
  if (session.purchase.mode !== 'payment' || totalOf(session.lines) === 0) return null;
  const intent = createPaymentIntent(sandbox, session.owner, session.purchase.terms);
  sessions.update(session, { paymentIntent: intent.id });
  return intent;
}

function complete(
  sandbox: Sandbox,
  open: SessionRow,
  method: PaymentMethod,
  oneTimeCharge: ChargeRow | null,
): PaymentResult {
  const { purchase } = open;
  const charge =
    purchase.mode === 'payment' ? oneTimeCharge : subscribe(sandbox, open, purchase.terms, method);
  const debit = charge && method.type !== 'card' ? charge.id : null;
  const session = sandbox.store.sessions.update(open, {
    status: 'complete',
    paymentStatus: debit ? 'unpaid' : charge ? 'paid' : 'no_payment_required',
    awaiting: debit ? 'bank' : null,
    debit,
  });
  emit(sandbox, session.owner, 'checkout.session.completed', renderSession(session, sandbox));
  return { outcome: 'complete' };
}

/** Starts the subscription and returns its first invoice's charge, or null if nothing was due. */
function subscribe(
  sandbox: Sandbox,
  session: SessionRow,
  terms: SubscriptionTerms,
  method: PaymentMethod,
): ChargeRow | null {
  const { customers, sessions } = sandbox.store;
  const { owner, currency, lines } = session;
  const customer =
    session.customer ??
    customers.put({ ...newRow(sandbox, 'cus', owner), email: session.customerEmail, balances: {} })
      .id;
  const { invoice, charge } = startSubscription(sandbox, {
    owner,
    customer,
    currency,
    method,
    terms,
    firstLines: lines,
  });
  sessions.update(session, { customer, subscription: invoice.subscription, invoice: invoice.id });
  return charge;
}
