import { runMarketplace } from '../journeys/helpers/marketplace';
import { test } from '../journeys/helpers/test';
import type { Variables } from '../support/instance';

/** Gives each test an empty marketplace with these settings, instead of the worker's demo. */
export function testWithOwnMarketplace(settings: () => Variables | Promise<Variables>) {
  return test.extend({
    // eslint-disable-next-line no-empty-pattern -- Playwright requires a destructuring pattern.
    async baseURL({}, use, testInfo) {
      await runMarketplace({ DEMO: '0', ...(await settings()) }, testInfo, use);
    },
  });
}
