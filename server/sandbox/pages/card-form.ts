import { findTestCard, TEST_CARDS } from '../payments/methods';
import { html, type Html } from './html';
import { choice, type Page } from './page';
import { business, row } from './parts';

export const NOT_A_TEST_CARD = 'Use one of the test cards listed below.';

export interface FormState {
  /** The card number as it was typed. */
  card: string;
  error?: string;
}

/** The initial form state, prefilled with the test card in the `card` query parameter. */
export function freshForm(query: URLSearchParams): FormState {
  return { card: findTestCard(query.get('card') ?? '')?.number ?? '' };
}

/** The 3-D Secure result that the buyer chose, if any. */
export function authenticationOf(fields: URLSearchParams): 'complete' | 'fail' | undefined {
  return fields.has('authentication')
    ? choice(fields, 'authentication', ['complete', 'fail'])
    : undefined;
}

export function cardField({ card, error }: FormState): Html {
  return html`<div>
    <label for="card">Card number</label>
    <input
      id="card"
      name="card"
      value="${error ? card : inGroups(card)}"
      placeholder="1234 1234 1234 1234"
      inputmode="numeric"
      autocomplete="off"
      required
      ${card !== '' && html`autofocus`}
      ${error && html`aria-invalid="true" aria-describedby="card-error"`}
    />
    ${error && html`<p id="card-error" class="error" role="alert">${error}</p>`}
  </div>`;
}

/** Lists the test cards. Each links to the page at `url` with its number filled in. */
export function testCards(url: string): Html {
  return html`<h2 class="minor">Test cards</h2>
    <p class="muted">Select a test card to fill in its number. Never enter a real card.</p>
    <ul class="test-cards card">
      ${TEST_CARDS.map(
        ({ number, label }) =>
          html`<li>
            <a href="${url}?card=${number}"
              ><span>${label}</span> <span class="digits">${inGroups(number)}</span></a
            >
          </li>`,
      )}
    </ul>`;
}

export function authenticationStep(payee: string, amount: string, card: string): Page {
  const body = html`<main class="narrow">
    ${business('Test Bank')}
    <h1>Authenticate your payment</h1>
    <p class="lead">
      This card requires 3-D Secure. A real bank would send you a code. In the sandbox, you choose
      whether authentication succeeds.
    </p>
    <ul class="rows card compact">
      ${row('Business', null, payee)} ${row('Amount', null, amount)}
      ${row('Card', null, `Visa ···· ${findTestCard(card)?.number.slice(-4)}`)}
    </ul>
    <form method="post" class="stack">
      <input type="hidden" name="card" value="${card}" />
      <button class="button primary" name="authentication" value="complete">
        Complete authentication
      </button>
      <button class="button danger" name="authentication" value="fail">Fail authentication</button>
    </form>
  </main>`;
  return { title: '3-D Secure', body };
}

function inGroups(digits: string): string {
  return digits.replace(/\d{4}(?=\d)/g, '$& ');
}
