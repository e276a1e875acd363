import { type BrowserContext, test as base, expect, type Page } from '@playwright/test';
import { signInAsDemo } from './api';
import { runMarketplace } from './marketplace';
import { changeSettings } from './sales';

/** The browser logs every 4xx response, including validation errors that a form handles. */
const CLIENT_ERROR = /^Failed to load resource: .* status of 4\d\d/;

/** Recording a trace fetches an image preview, which the page's CSP forbids. */
const TRACING = /^(Connecting to '|Fetch API cannot load )blob:/;

interface Fixtures {
  /** Opens a page in a new browser context, with no cookies, for another user. */
  newVisitor: () => Promise<Page>;
}

interface WorkerFixtures {
  /** The URL of this worker's copy of the demo, or of the marketplace that E2E_BASE_URL names. */
  demoUrl: string;
}

/** Fails any test in which a page throws or logs an error, as a hydration mismatch does. */
export const test = base.extend<Fixtures, WorkerFixtures>({
  // Far from the server's time zone, to catch dates that the server and browser format differently.
  timezoneId: 'Pacific/Kiritimati',
  contextOptions: { reducedMotion: 'reduce' },
  // Recording slows every step. For the trace of a failure, run with --retries=1.
  trace: 'on-first-retry',

  demoUrl: [
    async ({ playwright }, use, workerInfo) => {
      // The demo holds funds until delivery. Journeys start from the default, which is not to.
      async function useWithoutHolds(baseURL: string): Promise<void> {
        const owner = { request: await playwright.request.newContext({ baseURL }) };
        await signInAsDemo(owner, 'Owner');
        await changeSettings(owner, { holdsFunds: false });
        await owner.request.dispose();
        await use(baseURL);
      }

      const { E2E_BASE_URL, E2E_SANDBOX_URL } = process.env;
      if (E2E_BASE_URL && E2E_SANDBOX_URL) return useWithoutHolds(E2E_BASE_URL);
      await runMarketplace({ DEMO: '1', WEBHOOK_ALLOW_PRIVATE: '1' }, workerInfo, useWithoutHolds);
    },
    // Long enough to seed the demo on a slow machine.
    { scope: 'worker', timeout: 600_000 },
  ],
  baseURL: ({ demoUrl }, use) => use(demoUrl),

  newVisitor: [
    async ({ browser, context }, use) => {
      const errors: string[] = [];
      const opened: BrowserContext[] = [];
      function watch(watched: BrowserContext): void {
        watched.on('weberror', (event) => errors.push(event.error().message));
        // Journeys often leave a form half filled in, and Playwright would refuse to discard it.
        watched.on('dialog', (dialog) => void dialog.accept());
        watched.on('console', (message) => {
          const text = message.text();
          const isExpected = CLIENT_ERROR.test(text) || TRACING.test(text);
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
