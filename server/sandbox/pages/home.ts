import { renewSubscription } from '../billing/renew';
import { expireSession } from '../checkout/expire';
import { settleBankDebit } from '../checkout/settle';
import { ApiError } from '../errors';
import { newId } from '../ids';
import { releaseHeld } from '../webhooks/events';
import { homeView, type HomeAction } from './home-view';
import { choice, found, type HostedPage, type Visit } from './page';

const sessionOf = ({ sandbox, fields }: Visit) =>
  found(sandbox.store.sessions.get(fields.get('id') ?? ''));
const subscriptionOf = ({ sandbox, fields }: Visit) =>
  found(sandbox.store.subscriptions.get(fields.get('id') ?? ''));

const ACTIONS: Record<HomeAction, (visit: Visit) => unknown> = {
  expire: (visit) => expireSession(visit.sandbox, sessionOf(visit)),
  'clear-debit': (visit) => settleBankDebit(visit.sandbox, sessionOf(visit), 'paid'),
  'fail-debit': (visit) => settleBankDebit(visit.sandbox, sessionOf(visit), 'failed'),
  renew: (visit) => renewSubscription(visit.sandbox, subscriptionOf(visit)),
  'fail-renewal': (visit) => renewSubscription(visit.sandbox, subscriptionOf(visit), 'failed'),
  hold: ({ sandbox }) => (sandbox.faults.webhooks = 'hold'),
  drop: ({ sandbox }) => (sandbox.faults.webhooks = 'drop'),
  release: ({ sandbox }) => releaseHeld(sandbox),
  'release-scrambled': ({ sandbox }) => releaseHeld(sandbox, { reverse: true, copies: 2 }),
};

export function homePage(): HostedPage {
  // Another site can post a form here but cannot read this page, so it cannot know the token.
  const token = newId('form');
  return {
    path: '/',
    show: ({ sandbox }) => homeView(sandbox, token),
    submit(visit) {
      if (visit.fields.get('token') !== token) {
        throw new ApiError(
          403,
          'That button was on an old page, or on another site. Open the sandbox and try again.',
        );
      }
      ACTIONS[choice(visit.fields, 'action', Object.keys(ACTIONS) as HomeAction[])](visit);
      return { redirect: `${visit.sandbox.publicUrl}/` };
    },
  };
}
