import { PASSWORD, signUp } from './helpers/api';
import { expectHeading, fill, press } from './helpers/steps';
import { expect, test } from './helpers/test';

test('a guest’s favourite is saved after sign-in, and a failed change is rolled back @long', async ({
  page,
  request,
}) => {
  const heart = page.getByRole('button', { name: 'Favourite: Barnaby the bear' });
  const email = await signUp({ request });
  await page.goto('/search?q=bear');
  await heart.click();
  await fill(page, { 'Email address': email, Password: PASSWORD });
  const saved = page.waitForResponse((response) => response.request().method() === 'PUT');
  await press(page, 'Sign in');
  await expectHeading(page, 'Results for “bear”');
  await expect(heart).toHaveAttribute('aria-pressed', 'true');
  await saved;

  await page.goto('/account/favourites');
  await expect(heart).toHaveAttribute('aria-pressed', 'true');
  let respond = (): void => undefined;
  const held = new Promise<void>((resolve) => (respond = resolve));
  await page.route(
    '**/favourites/prod_*',
    async (route) => {
      await held;
      await route.fulfill({ status: 409, json: { detail: 'Not now.' } });
    },
    { times: 1 },
  );
  await heart.click();
  await expect(heart).toHaveAttribute('aria-pressed', 'false');
  respond();
  await expect(page.getByText('We couldn’t update your favourites. Not now.')).toBeVisible();
  await expect(heart).toHaveAttribute('aria-pressed', 'true');

  const removed = page.waitForResponse((response) => response.request().method() === 'DELETE');
  await heart.click();
  await removed;
  await page.reload();
  await expect(page.getByText('No favourites yet')).toBeVisible();
});
