import { test } from '../journeys/helpers/test';
import { findPlace, launch, TETHERED_START, type Variables } from '../support/instance';

/** For a test that needs settings of its own, and so an empty marketplace to itself. */
export function testWithOwnMarketplace(settings: () => Variables | Promise<Variables>) {
  return test.extend({
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async baseURL({}, use) {
      const place = await findPlace();
      const instance = launch(place, { DEMO: '0', ...(await settings()) }, TETHERED_START);
      try {
        await instance.ready();
        Object.assign(process.env, { E2E_BASE_URL: place.url, E2E_SANDBOX_URL: place.sandboxUrl });
        await use(place.url);
      } finally {
        await instance.stop();
        await place.remove();
      }
    },
  });
}
