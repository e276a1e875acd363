import type { Locator, Page } from '@playwright/test';
import type { Product } from '../../shared/src';
import { PASSWORD, signUp } from './helpers/api';
import { inspect } from './helpers/inspect';
import { addToCart, newBarcode, openTestShop, type TestShop } from './helpers/shops';
import { expectCartCount, field, fill, follow, press, region } from './helpers/steps';
import { expect, test } from './helpers/test';

let grocer: TestShop;
let deli: TestShop;
let tea: Product;

test.beforeAll(async ({ playwright: { request } }) => {
  [grocer, deli] = await Promise.all([
    openTestShop(request, 'Grocer'),
    openTestShop(request, 'Deli'),
  ]);
  tea = await grocer.list({ title: 'Tea', variants: [{ price: 500 }] });
});

function line(page: Page, name: string): Locator {
  return page.getByRole('listitem', { name, exact: true });
}

test('a new price is accepted, and a sold-out item is replaced from another shop', async ({
  page,
}) => {
  const barcode = newBarcode();
  const jam = await grocer.list({ title: 'Jam', variants: [{ price: 600 }] });
  const honey = await grocer.list({ title: 'Honey', variants: [{ price: 900, barcode }] });
  await deli.list({ title: 'Honey', variants: [{ price: 1000, barcode }] });
  await addToCart(page, jam);
  await addToCart(page, honey, 2);
  await grocer.call(`PATCH /variants/${jam.variants[0]?.id}`, { price: 750 });
  await grocer.call(`PATCH /variants/${honey.variants[0]?.id}`, { stock: 0 });

  await page.goto(`/products/${honey.slug}`);
  await expect(region(page, 'Also available from other shops')).toContainText(
    `${deli.shop.name}$10.00Add to cart`,
  );
  await page.goto('/cart');
  await expect(line(page, 'Jam')).toContainText('The price has increased from $6.00 to $7.50.');
  await expect(line(page, 'Honey')).toContainText('This item is sold out.');
  await expect(page.getByRole('link', { name: 'Go to checkout' })).toHaveCount(0);
  await inspect(page);

  await press(page, 'Accept new price');
  await press(page, `Replace with the same item from ${deli.shop.name}`);
  await expect(region(page, deli.shop.name)).toContainText('2 × $10.00');
  await follow(page, 'Go to checkout');
  await expect(page.getByRole('group', { name: 'Totals' })).toHaveText('Total$27.50');
});

test('cart changes show before the server responds, and a failed one is rolled back', async ({
  page,
}) => {
  await addToCart(page, tea);
  await page.goto('/cart');
  let respond = (): void => undefined;
  const held = new Promise<void>((resolve) => (respond = resolve));
  await page.route('**/cart/items/*', async (route) => {
    await held;
    if (route.request().method() !== 'DELETE') return route.continue();
    return route.fulfill({ status: 409, json: { detail: 'Not now.' } });
  });

  for (const step of [
    'Increase quantity',
    'Increase quantity',
    'Increase quantity',
    'Decrease quantity',
  ])
    await press(page, step);
  await expectCartCount(page, 3);
  await press(page, 'Save for later');
  await press(region(page, 'Saved for later'), 'Move to cart');
  await press(page, 'Remove');
  await expect(page.getByText('Your cart is empty')).toBeVisible();

  respond();
  await expect(page.getByText('We couldn’t update your cart. Not now.')).toBeVisible();
  await expectCartCount(page, 3);
  await page.reload();
  await expect(field(line(page, 'Tea'), 'Quantity')).toHaveValue('3');
});

test('a guest’s cart merges with the saved one at sign-in, and stays with the account', async ({
  page,
  request,
}) => {
  const email = await signUp({ request });
  await addToCart({ request }, tea, 2);
  await addToCart(page, tea);

  await page.goto('/sign-in?next=/cart');
  await expectCartCount(page, 1);
  await fill(page, { 'Email address': email, Password: PASSWORD });
  await press(page, 'Sign in');
  await expectCartCount(page, 3);

  await page.getByRole('button', { name: 'Your account' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expectCartCount(page, 0);
});
