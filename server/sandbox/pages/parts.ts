import type { Recurrence } from '../catalogue/rows';
import { html, type Content, type Html } from './html';
import type { Page } from './page';

export type Tone = 'good' | 'wait' | 'bad' | 'plain';

export interface Badge {
  label: string;
  tone: Tone;
}

export function badge({ label, tone }: Badge): Html {
  return html`<span class="badge ${tone}">${label}</span>`;
}

export function business(name: string): Html {
  const [initial = ''] = name.trim();
  return html`<p class="business">
    <span class="monogram" aria-hidden="true">${initial}</span>${name}
  </p>`;
}

export function backLink(href: string | null, label: string): Content {
  return href !== null && html`<a class="back" href="${href}">${label}</a>`;
}

/** A list row, with a title and detail on the left and amounts or buttons on the right. */
export function row(title: Content, detail: Content, end: Content): Html {
  return html`<li>
    <div class="what">
      <p class="name">${title}</p>
      ${detail && html`<p class="muted">${detail}</p>`}
    </div>
    <div class="end">${end}</div>
  </li>`;
}

export function section(heading: string, rows: Html[], whenEmpty: string, note?: Content): Html {
  return html`<section>
    <h2>${heading}</h2>
    ${
      rows.length > 0
        ? html`<ul class="rows card">
            ${rows}
          </ul>`
        : html`<p class="empty">${whenEmpty}</p>`
    }
    ${note && html`<p class="muted note">${note}</p>`}
  </section>`;
}

export function messagePage(
  status: number,
  title: string,
  message: string,
  link: { href: string; label: string },
): Page {
  const body = html`<main class="narrow message">
    <h1>${title}</h1>
    <p class="lead">${message}</p>
    <a class="button primary" href="${link.href}">${link.label}</a>
  </main>`;
  return { status, title, body };
}

export function formatDate(seconds: number): string {
  return new Date(seconds * 1000).toLocaleDateString('en-US', {
    dateStyle: 'medium',
    timeZone: 'UTC',
  });
}

export function formatRecurrence({ interval, interval_count: count }: Recurrence): string {
  return count === 1 ? `per ${interval}` : `every ${count} ${interval}s`;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Returns the first `count` items without iterating over the rest. */
export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}
