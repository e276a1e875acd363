import type { Page } from '@playwright/test';
import { inspect } from '../journeys/helpers/inspect';
import { expect } from '../journeys/helpers/test';
import { testWithOwnMarketplace } from './own-marketplace';
import { addressOf, ROUTES, visitorOf, WITHOUT_MARKUP } from './pages';
import { OWNER, plant } from './plant';

const test = testWithOwnMarketplace(() => ({
  OWNER_EMAIL: OWNER.email,
  OWNER_PASSWORD: OWNER.password,
  WEBHOOK_ALLOW_PRIVATE: '1',
}));

/** What a person can read in the page's own part, in its fields too. */
function readMain(page: Page): Promise<string> {
  return page.getByRole('main').evaluate((main) => {
    const typed = [...main.querySelectorAll('input, textarea')].map(({ value }) => value);
    return [main.textContent, ...typed].join();
  });
}

test('every page is sound, with markup in all that people write', async ({
  page,
  newVisitor,
  baseURL,
}) => {
  test.setTimeout(1_200_000);
  const [buyer, seller, owner] = [await newVisitor(), await newVisitor(), await newVisitor()];
  const people = { guest: page, buyer, seller, owner };
  const planted = await plant(people);

  const requested = new Set<string>();
  for (const each of Object.values(people)) {
    each.on('request', (request) => requested.add(new URL(request.url()).origin));
  }

  const withoutMarkup = [];
  for (const route of ROUTES) {
    await test.step(route, async () => {
      const visitor = people[visitorOf(route)];
      const address = addressOf(route, planted);
      expect((await visitor.goto(address)).status()).toBe(200);
      await inspect(visitor);
      await expect(visitor).toHaveURL(({ pathname }) => pathname === address.split('?')[0]);
      expect.soft(await visitor.locator('.planted, img[src=x]').count()).toBe(0);
      if (!(await readMain(visitor)).includes('<img src=x')) withoutMarkup.push(route);
    });
  }
  expect([...requested]).toEqual([baseURL]);
  expect(withoutMarkup).toEqual(WITHOUT_MARKUP);
});
