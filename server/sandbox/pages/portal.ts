import { businessName } from '../accounts/verification';
import { invoiceUrl } from '../billing/invoice-view';
import { portalUrl } from '../billing/portal-view';
import type {
  InvoiceRow,
  PortalConfigurationRow,
  PortalSessionRow,
  SubscriptionRow,
} from '../billing/rows';
import { cancelSubscription, isUnderWay, resumeSubscription } from '../billing/subscriptions';
import { totalOf } from '../catalogue/lines';
import type { Sandbox } from '../context';
import { ApiError } from '../errors';
import { formatAmount } from '../money/currencies';
import { html, type Html } from './html';
import { choice, found, type HostedPage, type Visit } from './page';
import { backLink, badge, business, formatDate, row, section } from './parts';
import { portalCardUrl } from './portal-card';
import { INVOICE_BADGES, nameOfLines, subscriptionBadge, subscriptionPrice } from './wording';

interface Portal {
  session: PortalSessionRow;
  configuration: PortalConfigurationRow;
  /** Newest first. */
  subscriptions: SubscriptionRow[];
}

export const portalPage: HostedPage = {
  path: '/portal/:id',

  show(visit) {
    const { sandbox } = visit;
    const { session, configuration, subscriptions } = openPortal(visit);
    const invoices = subscriptions
      .flatMap(({ id }) => sandbox.store.invoices.where('subscription', id))
      .sort((a, b) => b.period.start - a.period.start);
    const changesCard = configuration.updatesPaymentMethod && subscriptions.some(isUnderWay);

    const body = html`<main class="wide">
      ${backLink(session.returnUrl, 'Return to the marketplace')}
      ${business(businessName(sandbox, session.owner))}
      <h1>Billing</h1>
      ${configuration.headline && html`<p class="lead">${configuration.headline}</p>`}
      ${section(
        'Subscriptions',
        subscriptions.map((subscription) => subscriptionRow(subscription, configuration)),
        'You have no subscriptions.',
        changesCard && html`<a href="${portalCardUrl(session, sandbox)}">Change card</a>`,
      )}
      ${
        configuration.showsInvoices &&
        section(
          'Invoices',
          invoices.map((invoice) => invoiceRow(sandbox, invoice)),
          'No invoices yet.',
        )
      }
    </main>`;
    return { title: 'Billing', body };
  },

  submit(visit) {
    const { sandbox, fields } = visit;
    const { session, configuration, subscriptions } = openPortal(visit);
    const action = choice(fields, 'action', ['cancel', 'resume']);
    if (!configuration.cancellation.enabled)
      throw new ApiError(403, 'Cancellations are disabled in this portal.');

    const wanted = fields.get('subscription');
    const subscription = subscriptions.find(
      (candidate) => isUnderWay(candidate) && (!wanted || candidate.id === wanted),
    );
    if (!subscription) throw new ApiError(409, 'This subscription is not active.');

    const isEnding = subscription.cancelAt !== null;
    if (action === 'cancel' && !isEnding)
      cancelSubscription(sandbox, subscription, configuration.cancellation.mode);
    if (action === 'resume' && isEnding) resumeSubscription(sandbox, subscription);
    return { redirect: session.returnUrl ?? portalUrl(session, sandbox) };
  },
};

function openPortal({ sandbox: { store }, id }: Visit): Portal {
  const session = found(store.portalSessions.get(id));
  return {
    session,
    configuration: store.portalConfigurations.follow(session.configuration),
    subscriptions: store.subscriptions.where('customer', session.customer).reverse(),
  };
}

function subscriptionRow(
  subscription: SubscriptionRow,
  { cancellation }: PortalConfigurationRow,
): Html {
  const { id, items, method, period, cancelAt } = subscription;
  const isRunning = isUnderWay(subscription);
  const details = [
    subscriptionPrice(subscription),
    `${method.type === 'card' ? 'Visa' : 'Test Bank'} ···· ${method.last4}`,
    isRunning && cancelAt === null && `Next invoice on ${formatDate(period.end)}`,
  ];
  const form = html`<form method="post">
    <input type="hidden" name="subscription" value="${id}" />
    ${
      cancelAt === null
        ? html`<button class="button small danger" name="action" value="cancel">
            Cancel subscription
          </button>`
        : html`<button class="button small primary" name="action" value="resume">
            Renew subscription
          </button>`
    }
  </form>`;
  return row(
    html`${nameOfLines(items)} ${badge(subscriptionBadge(subscription))}`,
    details.filter(Boolean).join(' · '),
    isRunning && cancellation.enabled && form,
  );
}

function invoiceRow(sandbox: Sandbox, invoice: InvoiceRow): Html {
  const { lines, currency, period, status } = invoice;
  const amount = formatAmount(totalOf(lines), currency);
  return row(
    html`<a href="${invoiceUrl(invoice, sandbox)}"
      >${formatDate(period.start)} to ${formatDate(period.end)}</a
    >`,
    invoice.reason === 'subscription_update' ? 'Plan change' : nameOfLines(lines),
    html`${badge(INVOICE_BADGES[status])} <span class="amount">${amount}</span>`,
  );
}
