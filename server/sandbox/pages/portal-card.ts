import { businessName } from '../accounts/verification';
import { portalUrl } from '../billing/portal-view';
import type { PortalSessionRow } from '../billing/rows';
import { changeSubscription, isUnderWay } from '../billing/subscriptions';
import type { Sandbox } from '../context';
import { ApiError } from '../errors';
import { findTestCard, methodOf } from '../payments/methods';
import { cardField, freshForm, NOT_A_TEST_CARD, testCards, type FormState } from './card-form';
import { html } from './html';
import { found, type HostedPage, type Page, type Visit } from './page';
import { backLink, business } from './parts';

export const portalCardPage: HostedPage = {
  path: '/portal/:id/card',

  show: (visit) => cardView(visit.sandbox, findSession(visit), freshForm(visit.fields)),

  submit(visit) {
    const { sandbox, fields } = visit;
    const session = findSession(visit);
    const typed = fields.get('card') ?? '';
    const card = findTestCard(typed);
    if (!card || (card.decline && !card.savesAnyway)) {
      const error = card?.decline?.message ?? NOT_A_TEST_CARD;
      return { ...cardView(sandbox, session, { card: typed, error }), status: 402 };
    }
    const running = sandbox.store.subscriptions
      .where('customer', session.customer)
      .filter(isUnderWay);
    for (const subscription of running)
      changeSubscription(sandbox, subscription, { method: methodOf(card) });
    return { redirect: portalUrl(session, sandbox) };
  },
};

export function portalCardUrl(session: PortalSessionRow, sandbox: Sandbox): string {
  return `${portalUrl(session, sandbox)}/card`;
}

function findSession({ sandbox: { store }, id }: Visit): PortalSessionRow {
  const session = found(store.portalSessions.get(id));
  if (!store.portalConfigurations.follow(session.configuration).updatesPaymentMethod)
    throw new ApiError(403, 'Payment method updates are disabled in this portal.');
  return session;
}

function cardView(sandbox: Sandbox, session: PortalSessionRow, form: FormState): Page {
  const url = portalCardUrl(session, sandbox);
  const body = html`<main class="narrow">
    ${backLink(portalUrl(session, sandbox), 'Back to billing')}
    ${business(businessName(sandbox, session.owner))}
    <h1>Change card</h1>
    <p class="lead">
      This card will be used for future invoices on all your subscriptions with this business. You
      won't be charged now.
    </p>
    <form method="post" action="${url}" class="stack">
      ${cardField(form)}
      <button class="button primary">Save card</button>
    </form>
    ${testCards(url)}
  </main>`;
  return { title: 'Change card', body };
}
