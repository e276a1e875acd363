import { businessName } from '../accounts/verification';
import type { SubscriptionRow } from '../billing/rows';
import { isUnderWay } from '../billing/subscriptions';
import { totalOf } from '../catalogue/lines';
import type { SessionRow } from '../checkout/rows';
import { buyerEmail, checkoutUrl } from '../checkout/view';
import type { Sandbox } from '../context';
import { formatAmount } from '../money/currencies';
import type { Row, Table } from '../store/table';
import { html, type Content, type Html } from './html';
import type { Page } from './page';
import { backLink, badge, plural, row, section, take, type Badge } from './parts';
import { nameOfLines, subscriptionBadge, subscriptionPrice } from './wording';

const ROWS_SHOWN = 20;

const LABELS = {
  expire: 'Expire',
  'clear-debit': 'Clear',
  'fail-debit': 'Fail',
  renew: 'End period',
  'fail-renewal': 'Fail renewal',
  hold: 'Hold',
  drop: 'Drop',
  release: 'Deliver',
  'release-scrambled': 'Deliver backwards, twice',
};

export type HomeAction = keyof typeof LABELS;

type Buttons = (id: string, actions: (HomeAction | false)[]) => Html;

const WEBHOOK_BADGES: Record<Sandbox['faults']['webhooks'], Badge> = {
  deliver: { label: 'Delivering', tone: 'good' },
  hold: { label: 'Holding', tone: 'wait' },
  drop: { label: 'Dropping', tone: 'bad' },
};

export function homeView(sandbox: Sandbox, token: string): Page {
  const { sessions, subscriptions } = sandbox.store;
  const buttons: Buttons = (id, actions) =>
    html`<form method="post" class="actions">
      <input type="hidden" name="token" value="${token}" />
      <input type="hidden" name="id" value="${id}" />
      ${actions.map((action) => action && html`<button class="button small" name="action" value="${action}">${LABELS[action]}</button>`)}
    </form>`;

  const body = html`<main class="wide">
    ${backLink(sandbox.marketplaceUrl, 'Go to the marketplace')}
    <h1>Payments sandbox</h1>
    <p class="lead">
      This stands in for Stripe. Here you play the bank, the calendar and the network, and watch how
      the marketplace copes.
    </p>
    ${latest(
      'Open checkouts',
      'No one is at the checkout.',
      sessions,
      ['awaiting', 'buyer'],
      (session) =>
        sessionRow(sandbox, session, [
          html`<a class="button small" href="${checkoutUrl(session, sandbox)}">Open</a>`,
          buttons(session.id, ['expire']),
        ]),
    )}
    ${latest(
      'Pending bank debits',
      'No debit is waiting for its bank.',
      sessions,
      ['awaiting', 'bank'],
      (session) => sessionRow(sandbox, session, buttons(session.id, ['clear-debit', 'fail-debit'])),
    )}
    ${latest('Subscriptions', 'No subscription is running.', subscriptions, ['phase', 'running'], (subscription) => subscriptionRow(sandbox, subscription, buttons))}
    ${webhooksSection(sandbox, buttons)}
  </main>`;
  return { title: 'Controls', body };
}

function latest<R extends Row, Index extends string>(
  heading: string,
  whenEmpty: string,
  table: Table<R, Index>,
  [index, value]: [NoInfer<Index>, string],
  render: (row: R) => Html,
): Html {
  const rows = take(table.walk(index, value, 'older'), ROWS_SHOWN).map(render);
  const total = table.count(index, value);
  return section(
    heading,
    rows,
    whenEmpty,
    total > rows.length && `The latest ${rows.length} of ${total}.`,
  );
}

function sessionRow(sandbox: Sandbox, session: SessionRow, controls: Content): Html {
  const { lines, currency, owner } = session;
  const details = [
    formatAmount(totalOf(lines), currency),
    businessName(sandbox, owner),
    buyerEmail(session, sandbox),
  ];
  return row(nameOfLines(lines), details.filter(Boolean).join(' · '), controls);
}

function subscriptionRow(sandbox: Sandbox, subscription: SubscriptionRow, buttons: Buttons): Html {
  const { id, items, owner, customer, cancelAt } = subscription;
  const details = [
    subscriptionPrice(subscription),
    businessName(sandbox, owner),
    sandbox.store.customers.follow(customer).email,
  ];
  return row(
    html`${nameOfLines(items)} ${badge(subscriptionBadge(subscription))}`,
    details.filter(Boolean).join(' · '),
    isUnderWay(subscription) && buttons(id, ['renew', cancelAt === null && 'fail-renewal']),
  );
}

function webhooksSection(
  { store: { deliveries }, faults: { webhooks: mode } }: Sandbox,
  buttons: Buttons,
): Html {
  const held = deliveries.count('state', 'held');
  const state = row(
    html`Events ${badge(WEBHOOK_BADGES[mode])}`,
    `${plural(deliveries.count('state', 'due'), 'event')} on the way, ${held} held`,
    buttons('', [
      (mode !== 'deliver' || held > 0) && 'release',
      held > 0 && 'release-scrambled',
      mode !== 'hold' && 'hold',
      mode !== 'drop' && 'drop',
    ]),
  );
  const heldRows = take(deliveries.walk('state', 'held', 'older'), ROWS_SHOWN).map(
    ({ type, destination }) =>
      row(html`<code>${type}</code>`, null, badge({ label: destination, tone: 'plain' })),
  );
  return section('Webhooks', [state, ...heldRows], '');
}
