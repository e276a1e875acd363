import { inspect, PHONE } from './helpers/inspect';
import { expectHeading, field, fill, follow, press } from './helpers/steps';
import { expect, test } from './helpers/test';

test('filters, sort order and pagination are kept in the URL @long', async ({ page }) => {
  const products = page.getByRole('list', { name: 'Products' }).getByRole('listitem');
  await page.goto('/search');
  const newest = String(await products.first().textContent());
  await follow(page, 'Next page');
  await expect(products.first()).not.toHaveText(newest);
  await follow(page, 'Previous page');
  await expect(products.first()).toHaveText(newest);

  await follow(page, 'Home');
  await expectHeading(page, 'Home');
  await follow(page, 'Ceramics');
  await expectHeading(page, 'Ceramics');
  await fill(page, { 'Minimum price': '35', 'Maximum price': '99.50' });
  await press(page, 'Apply price range');
  await expect(page.getByRole('main').getByRole('status')).toHaveText('4 products');
  await field(page, 'Sort by').selectOption('Price: low to high');
  await expect(page).toHaveURL('/search?category=home-ceramics&min=35&max=99.50&sort=price_asc');
  await page.reload();
  const prices = (await products.allTextContents()).map((text) =>
    Number(/\$([\d.]+)/.exec(text)?.[1]),
  );
  expect(prices).toHaveLength(4);
  expect(prices).toEqual(prices.toSorted((a, b) => a - b));

  await follow(page, 'Remove filter: $35 to $99.50');
  await expect(page).toHaveURL('/search?category=home-ceramics&sort=price_asc');
});

test('on a phone the filters open in a sheet, and invalid URL parameters are ignored', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await page.goto('/categories/wool-leather?min=abc&max=-1&stock=x&sort=x&q=%00');
  await press(page, 'Filters');
  await follow(page, 'In stock 7');
  await press(page, 'Show 7 products');
  await expect(page).toHaveURL('/categories/wool-leather?stock=in');
  await expect(page.getByRole('link', { name: 'Remove filter: In stock' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Welted trail boots' })).toHaveCount(0);
});

test('a mistyped search gets suggestions, which can be chosen by keyboard', async ({ page }) => {
  const box = page.getByRole('combobox', { name: 'Search products' });
  const suggestions = page.getByRole('listbox', { name: 'Suggestions' });
  await page.goto('/search?q=croisants');
  await expect(page.getByRole('main')).toContainText('Showing results for croissants');

  await box.fill('teapto');
  await expect(suggestions).toContainText('Round-bellied teapotFrom $58.00');
  await box.press('Escape');
  await expect(suggestions).toBeHidden();
  await box.press('ArrowDown');
  await expect(suggestions).toContainText('Round-bellied teapot');
  await box.press('ArrowDown');
  await expect(suggestions.getByRole('option', { selected: true })).toContainText('Round-bellied');
  await inspect(page);
  await box.press('Enter');
  await expectHeading(page, 'Round-bellied teapot');
});

test('options select a variant, and handle sold-out and missing combinations', async ({ page }) => {
  const option = (name: string) => page.getByRole('radio', { name });
  await page.goto('/products/confetti-clothbound-notebook');
  await option('A6').check();
  await option('Dotted (sold out)').check();
  await expect(page.getByRole('button', { name: 'Sold out' })).toBeDisabled();

  await option('A4').check();
  await expect(option('Plain')).toBeChecked();
  await expect(
    page.getByText('A4 isn’t available with Dotted, so Pages is now Plain.'),
  ).toBeVisible();
  await expect(page.getByText(/^Only \d left$/)).toBeVisible();
  await press(page, 'Buy now');
  await expect(page.getByRole('main')).toContainText('A4 / Plain · 1 × $38.00');
});

test('a variant and a quantity are chosen by keyboard', async ({ page }) => {
  await page.goto('/search?q=croissants');
  await follow(page, 'All-butter croissants');
  await page.getByRole('radio', { name: 'Box of 4' }).focus();
  for (const key of ['ArrowRight', 'Tab', '3', 'Enter']) await page.keyboard.press(key);
  await expectHeading(page, 'Checkout');
  await expect(page.getByRole('main')).toContainText('Box of 8 · 3 × $30.00');
});

test('missing pages return a 404 status', async ({ page }) => {
  for (const path of [
    '/nowhere',
    '/products/nothing',
    '/products/%E0',
    '/shops/nobody',
    '/categories/nothing',
    '/orders/none?token=none',
  ]) {
    expect((await page.goto(path))?.status(), path).toBe(404);
    await expectHeading(page, 'Page not found');
  }
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a product can be found, and one of its variants chosen', async ({ page }) => {
    await page.goto('/');
    await page.getByRole('combobox', { name: 'Search products' }).fill('notebook');
    await page.keyboard.press('Enter');
    await follow(page, 'Confetti clothbound notebook');
    await field(page, 'Size / Pages').selectOption('A6 / Plain: $18.00');
    await press(page, 'Buy now');
    await expect(page).toHaveURL(/\/checkout\?product=confetti-clothbound-notebook&variant=/);
  });
});
