import { useLink } from '../accounts/links';
import { businessName } from '../accounts/verification';
import type { Sandbox } from '../context';
import { balancesOf, netOf, type Balance } from '../money/balance';
import { formatAmount } from '../money/currencies';
import type { ChargeRow } from '../payments/rows';
import { html, type Html } from './html';
import { findLink } from './onboarding';
import type { HostedPage } from './page';
import { backLink, badge, business, formatDate, row, section, take } from './parts';
import { chargeBadge, VERIFICATION_BADGES } from './wording';

const PAYMENTS_SHOWN = 50;

export const dashboardPage: HostedPage = {
  path: '/dashboard/:id',

  show(visit) {
    const { sandbox } = visit;
    const { accounts, charges } = sandbox.store;
    const link = findLink(visit, 'account_dashboard');
    if (!useLink(sandbox, link, 'used')) return { redirect: link.refreshUrl };

    const { id, verification } = accounts.follow(link.account);
    const payments = take(charges.walk('owner', id, 'older'), PAYMENTS_SHOWN);
    const total = charges.count('owner', id);
    const body = html`<main class="wide">
      ${backLink(sandbox.marketplaceUrl, 'Return to the marketplace')}
      <div class="spread">
        ${business(businessName(sandbox, id))} ${badge(VERIFICATION_BADGES[verification])}
      </div>
      <h1>Balance</h1>
      ${balancesOf(sandbox, id).map(balanceFigures)}
      ${section(
        'Payments',
        payments.map((charge) => paymentRow(sandbox, charge)),
        'No payments yet. Your first sale will appear here.',
        total > payments.length && `Showing the latest ${payments.length} of ${total}.`,
      )}
    </main>`;
    return { title: 'Balance', body };
  },
};

function balanceFigures({ available, pending, currency }: Balance): Html {
  return html`<dl class="figures">
    <div class="card">
      <dt>Total</dt>
      <dd>${formatAmount(available + pending, currency)}</dd>
    </div>
    <div class="card">
      <dt>Available</dt>
      <dd>${formatAmount(available, currency)}</dd>
    </div>
    <div class="card">
      <dt>Pending</dt>
      <dd>${formatAmount(pending, currency)}</dd>
    </div>
  </dl>`;
}

function paymentRow(sandbox: Sandbox, charge: ChargeRow): Html {
  const { amount, currency, balanceTransaction } = charge;
  const title =
    charge.description ?? (charge.sourceTransfer ? 'Transfer from the marketplace' : 'Payment');
  const net =
    balanceTransaction &&
    `${formatAmount(netOf(sandbox.store.balanceTransactions.follow(balanceTransaction)), currency)} after fees`;
  const detail = [formatDate(charge.created), charge.email, net].filter(Boolean).join(' · ');
  return row(
    title,
    detail,
    html`${badge(chargeBadge(sandbox, charge))}
      <span class="amount">${formatAmount(amount, currency)}</span>`,
  );
}
