import { businessName } from '../accounts/verification';
import { totalOf } from '../catalogue/lines';
import type { Line } from '../catalogue/rows';
import type { SessionRow } from '../checkout/rows';
import { buyerEmail, checkoutUrl, takesBankDebit } from '../checkout/view';
import type { Sandbox } from '../context';
import { formatAmount } from '../money/currencies';
import { cardField, testCards, type FormState } from './card-form';
import { html, type Html } from './html';
import type { Page } from './page';
import { backLink, business, formatRecurrence, plural, row } from './parts';
import { nameOfLines } from './wording';

export function paymentForm(sandbox: Sandbox, session: SessionRow, form: FormState): Page {
  const url = checkoutUrl(session, sandbox);
  const email = buyerEmail(session, sandbox);
  const body = html`<main class="checkout">
    <div class="summary">${summary(sandbox, session)}</div>
    <div class="payment">
      <h2>Payment details</h2>
      ${email && html`<p class="contact"><span class="muted">Email</span> ${email}</p>`}
      <form method="post" action="${url}" class="stack">
        ${cardField(form)}
        <button class="button primary">${submitLabel(session)}</button>
        ${
          takesBankDebit(session) &&
          html`<p class="or">or</p>
            <button class="button" name="method" value="bank_debit" formnovalidate>
              Pay by bank debit
            </button>`
        }
      </form>
      ${testCards(url)}
    </div>
  </main>`;
  return { title: businessName(sandbox, session.owner), body };
}

function summary(sandbox: Sandbox, session: SessionRow): Html {
  const { lines, currency, purchase } = session;
  return html`${backLink(session.cancelUrl, 'Back')}
    ${business(businessName(sandbox, session.owner))} ${headline(session)}
    <ul class="rows lines">
      ${lines.map((line) => lineRow(sandbox, line, currency))}
      ${row(purchase.mode === 'payment' ? 'Total' : 'Total due today', null, formatAmount(totalOf(lines), currency))}
    </ul>`;
}

function headline({ purchase, lines, currency }: SessionRow): Html {
  if (purchase.mode === 'payment') {
    return html`<h1>
      <span class="eyebrow">Your order</span> ${formatAmount(totalOf(lines), currency)}
    </h1>`;
  }
  const { items, recurring, trialDays } = purchase.terms;
  const price = formatAmount(totalOf(items), currency);
  return trialDays
    ? html`<h1>
          <span class="eyebrow">Try ${nameOfLines(items)}</span> ${plural(trialDays, 'day')} free
        </h1>
        <p class="muted">Then ${price} ${formatRecurrence(recurring)}</p>`
    : html`<h1>
        <span class="eyebrow">${nameOfLines(items)}</span> ${price}
        <span class="unit">${formatRecurrence(recurring)}</span>
      </h1>`;
}

function lineRow({ store }: Sandbox, line: Line, currency: string): Html {
  const { unitAmount, recurring, product, owner } = store.prices.follow(line.price);
  const { description, isInline } = store.products.follow(product, owner);
  const details = [
    // Only show inline descriptions, which are written for checkout. Others can be very long.
    isInline && description,
    line.quantity > 1 && `${line.quantity} × ${formatAmount(unitAmount, currency)}`,
    recurring && `Billed ${formatRecurrence(recurring)}`,
  ];
  return row(line.name, details.filter(Boolean).join(' · '), formatAmount(line.amount, currency));
}

function submitLabel({ purchase, lines, currency }: SessionRow): string {
  if (purchase.mode === 'payment') return `Pay ${formatAmount(totalOf(lines), currency)}`;
  return purchase.terms.trialDays ? 'Start trial' : 'Subscribe';
}
