import { expectHeading, field, follow } from './helpers/steps';
import { expect, test } from './helpers/test';

test('filters, order and pages are kept in the address', async ({ page }) => {
  const products = page.getByRole('main').getByRole('listitem');
  await page.goto('/search');
  const newest = String(await products.first().textContent());
  await follow(page, 'Next page');
  await expect(products.first()).not.toHaveText(newest);
  await follow(page, 'Previous page');
  await expect(products.first()).toHaveText(newest);

  await follow(page, 'Home');
  await expectHeading(page, 'Home');
  await field(page, 'Sort by').selectOption('Lowest price');
  await expect(page).toHaveURL('/search?category=home&sort=price_asc');
  await page.reload();
  const prices = (await products.allTextContents()).map((text) =>
    Number(/\$([\d.]+)/.exec(text)?.[1]),
  );
  expect(prices.length).toBeGreaterThan(1);
  expect(prices).toEqual(prices.toSorted((a, b) => a - b));
});

test('a variant and a quantity are chosen by keyboard', async ({ page }) => {
  await page.goto('/search?q=croissants');
  await follow(page, 'All-butter croissants');
  await page.getByRole('radio', { name: 'Box of 4' }).focus();
  for (const key of ['ArrowRight', 'Tab', '3', 'Enter']) await page.keyboard.press(key);
  await expectHeading(page, 'Checkout');
  await expect(page.getByRole('main')).toContainText('Box of 8 · 3 × $30.00');
});

test('what does not exist is a true 404', async ({ page }) => {
  for (const path of [
    '/nowhere',
    '/products/nothing',
    '/shops/nobody',
    '/orders/none?token=none',
  ]) {
    expect((await page.goto(path))?.status(), path).toBe(404);
    await expectHeading(page, 'This page is not here');
  }
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a product can be found and read', async ({ page }) => {
    await page.goto('/');
    await page.getByRole('searchbox').fill('teapot');
    await page.keyboard.press('Enter');
    await follow(page, 'Round-bellied teapot');
    await expectHeading(page, 'Round-bellied teapot');
  });
});
