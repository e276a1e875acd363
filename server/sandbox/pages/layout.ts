import { createHash } from 'node:crypto';
import type { Sandbox } from '../context';
import { html, Html } from './html';
import type { Page } from './page';
import { STYLES } from './styles';

const STYLE_ELEMENT = new Html(`<style>${STYLES}</style>`);
const STYLE_HASH = createHash('sha256').update(STYLES).digest('base64');

export const PAGE_HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': `default-src 'none'; style-src 'sha256-${STYLE_HASH}'; img-src data:; frame-src 'self'; base-uri 'none'; frame-ancestors 'none'`,
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

export function renderDocument({ publicUrl }: Sandbox, { title, body }: Page): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <link rel="icon" href="data:," />
        <title>${title} · Sandbox</title>
        ${STYLE_ELEMENT}
      </head>
      <body>
        <header class="ribbon">
          <p><strong>Sandbox</strong> Payments are simulated.</p>
          <p><a href="${publicUrl}/outbox">Outbox</a> · <a href="${publicUrl}/">Controls</a></p>
        </header>
        ${body}
      </body>
    </html>`.text;
}
