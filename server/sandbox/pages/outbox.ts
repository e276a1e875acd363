import { PLATFORM } from '../context';
import type { MailRow } from '../mail/rows';
import { html, type Html } from './html';
import { found, type HostedPage } from './page';
import { backLink, formatDate, row, section } from './parts';

/** An email has its own styles, and may do nothing but open a link. */
export const MAIL_POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'; sandbox allow-popups allow-popups-to-escape-sandbox";

export const outboxPage: HostedPage = {
  path: '/outbox',
  show({ sandbox: { store, publicUrl, marketplaceUrl } }) {
    const rows = [...store.mails.walk('owner', PLATFORM, 'older')].map((mail) =>
      mailRow(mail, `${publicUrl}/outbox/${mail.id}`),
    );
    const body = html`<main class="wide">
      ${backLink(marketplaceUrl, 'Go to the marketplace')}
      <h1>Outbox</h1>
      <p class="lead">The marketplace has no mail server, so its mail stops here.</p>
      ${section('Latest mail', rows, 'Nothing has been sent yet.')}
    </main>`;
    return { title: 'Outbox', body };
  },
};

export const mailPage: HostedPage = {
  path: '/outbox/:id',
  show({ sandbox: { store, publicUrl }, id }) {
    const { subject, senderName, to, text } = found(store.mails.get(id));
    const body = html`<main class="wide">
      ${backLink(`${publicUrl}/outbox`, 'Outbox')}
      <h1>${subject}</h1>
      <p class="lead">From ${senderName} to ${to}</p>
      <iframe class="card mail" title="The mail" src="${publicUrl}/outbox/${id}/html"></iframe>
      <section>
        <h2>As plain text</h2>
        <pre class="card plain-mail">${text}</pre>
      </section>
    </main>`;
    return { title: subject, body };
  },
};

function mailRow({ subject, to, created }: MailRow, url: string): Html {
  return row(
    html`<a href="${url}">${subject}</a>`,
    `To ${to}`,
    html`<span class="muted">${formatDate(created)}</span>`,
  );
}
