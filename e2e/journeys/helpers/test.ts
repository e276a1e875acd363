import { type BrowserContext, test as base, expect, type Page } from '@playwright/test';

/** The browser logs each refusal, also one that a form asks for and explains. */
const REFUSED_REQUEST = /^Failed to load resource: .* status of 4\d\d/;

/** Recording a trace fetches a picture's preview, which the page's CSP forbids. */
const TRACING = /^(Connecting to '|Fetch API cannot load )blob:/;

interface Fixtures {
  /** Opens a browser of its own, with no cookies, for one more person. */
  newVisitor: () => Promise<Page>;
}

/** Fails any test in which a page throws or logs an error, as a hydration mismatch does. */
export const test = base.extend<Fixtures>({
  // Far from the server's, so that a date that the two write differently is caught.
  timezoneId: 'Pacific/Kiritimati',
  contextOptions: { reducedMotion: 'reduce' },
  // Recording slows every step. For the trace of a failure, run with --retries=1.
  trace: 'on-first-retry',

  newVisitor: [
    async ({ browser, context }, use) => {
      const errors: string[] = [];
      const opened: BrowserContext[] = [];
      function watch(watched: BrowserContext): void {
        watched.on('weberror', (event) => errors.push(event.error().message));
        watched.on('console', (message) => {
          const text = message.text();
          const isExpected = REFUSED_REQUEST.test(text) || TRACING.test(text);
          if (message.type() === 'error' && !isExpected) errors.push(text);
        });
      }

      watch(context);
      await use(async () => {
        const another = await browser.newContext();
        opened.push(another);
        watch(another);
        return another.newPage();
      });
      await Promise.all(opened.map((each) => each.close()));
      expect(errors, 'errors in the browser').toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
