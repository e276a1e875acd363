import type { Sandbox } from '../context';
import { invalid } from '../errors';
import { emit } from '../webhooks/events';
import type { SessionRow } from './rows';
import { renderSession } from './view';

export function expireSession(sandbox: Sandbox, open: SessionRow): SessionRow {
  const { sessions, paymentIntents } = sandbox.store;
  if (open.status !== 'open')
    throw invalid(`Only an open Checkout Session can be expired, and this one is ${open.status}.`);
  if (open.paymentIntent)
    paymentIntents.update(paymentIntents.follow(open.paymentIntent), { status: 'canceled' });
  const session = sessions.update(open, { status: 'expired', awaiting: null });
  emit(sandbox, session.owner, 'checkout.session.expired', renderSession(session, sandbox));
  return session;
}

/** Expires an overdue session now, since the expiry timer may not have run yet. */
export function expireIfDue(sandbox: Sandbox, session: SessionRow): SessionRow {
  const isDue = session.status === 'open' && session.expiresAt <= sandbox.clock.now();
  return isDue ? expireSession(sandbox, session) : session;
}

export function expireDueSessions(sandbox: Sandbox): void {
  for (const session of sandbox.store.sessions.where('awaiting', 'buyer'))
    expireIfDue(sandbox, session);
}
