import { businessName } from '../accounts/verification';
import { amountDue, hasFailed } from '../billing/dues';
import { describeLine } from '../billing/invoice-lines';
import { invoiceUrl } from '../billing/invoice-view';
import { retryInvoice } from '../billing/recover';
import type { InvoiceRow } from '../billing/rows';
import type { Sandbox } from '../context';
import { formatAmount } from '../money/currencies';
import { findTestCard, methodOf, NOT_AUTHENTICATED } from '../payments/methods';
import {
  authenticationOf,
  authenticationStep,
  cardField,
  freshForm,
  NOT_A_TEST_CARD,
  testCards,
  type FormState,
} from './card-form';
import { html, type Html } from './html';
import { found, type HostedPage, type Page } from './page';
import { backLink, badge, business, formatDate, row } from './parts';
import { INVOICE_BADGES } from './wording';

export const invoicePage: HostedPage = {
  path: '/invoice/:id',

  show: ({ sandbox, id, fields }) =>
    invoiceView(sandbox, found(sandbox.store.invoices.get(id)), freshForm(fields)),

  submit({ sandbox, id, fields }) {
    const invoice = found(sandbox.store.invoices.get(id));
    const typed = fields.get('card') ?? '';
    const refuse = (status: number, error?: string): Page => ({
      ...invoiceView(sandbox, invoice, { card: typed, error }),
      status,
    });
    if (!hasFailed(invoice)) return refuse(410);

    const card = findTestCard(typed);
    if (!card) return refuse(402, NOT_A_TEST_CARD);
    if (card.needsAuthentication) {
      const answer = authenticationOf(fields);
      if (answer === 'fail') return refuse(402, NOT_AUTHENTICATED.message);
      if (!answer)
        return authenticationStep(businessName(sandbox, invoice.owner), dueOf(invoice), typed);
    }
    const decline = retryInvoice(sandbox, invoice, { method: methodOf(card) });
    return decline ? refuse(402, decline.message) : { redirect: invoiceUrl(invoice, sandbox) };
  },
};

function invoiceView(sandbox: Sandbox, invoice: InvoiceRow, form: FormState): Page {
  const title = `Invoice ${invoice.number}`;
  if (!hasFailed(invoice))
    return { title, body: html`<main class="narrow">${summary(sandbox, invoice)}</main>` };

  const url = invoiceUrl(invoice, sandbox);
  const body = html`<main class="checkout">
    <div class="summary">${summary(sandbox, invoice)}</div>
    <div class="payment">
      <h2>Payment details</h2>
      <p class="muted">
        The last payment failed. The card you use here will also be charged for future invoices.
      </p>
      <form method="post" action="${url}" class="stack">
        ${cardField(form)}
        <button class="button primary">Pay ${dueOf(invoice)}</button>
      </form>
      ${testCards(url)}
    </div>
  </main>`;
  return { title, body };
}

function summary(sandbox: Sandbox, invoice: InvoiceRow): Html {
  const { lines, currency, period, status, startingBalance, endingBalance } = invoice;
  const money = (amount: number): string => formatAmount(amount, currency);
  const fromBalance = startingBalance - endingBalance;
  return html`${backLink(sandbox.marketplaceUrl, 'Return to the marketplace')}
    <div class="spread">
      ${business(businessName(sandbox, invoice.owner))} ${badge(INVOICE_BADGES[status])}
    </div>
    <h1><span class="eyebrow">Invoice ${invoice.number}</span> ${dueOf(invoice)}</h1>
    <p class="muted">${formatDate(period.start)} to ${formatDate(period.end)}</p>
    <ul class="rows lines">
      ${lines.map((line) => row(describeLine(line), null, money(line.amount)))}
      ${fromBalance !== 0 && row('Applied balance', 'Carried over between invoices', money(fromBalance))}
      ${row(status === 'paid' ? 'Amount paid' : 'Amount due', null, dueOf(invoice))}
    </ul>`;
}

function dueOf(invoice: InvoiceRow): string {
  return formatAmount(amountDue(invoice), invoice.currency);
}
