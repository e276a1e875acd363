import { listProduct, openShop, signInAsDemo, signUp } from './helpers/api';
import { expectHeading, field, follow, press } from './helpers/steps';
import { expect, test } from './helpers/test';

test('a seller sees that Stripe is reviewing, and then has rejected, their account @long', async ({
  page,
}) => {
  const { id } = await openShop(page);
  const expiredLink = `/seller/stripe/refresh?shop=${id}&to=onboarding`;

  await page.goto(expiredLink);
  await press(page, 'Leave in review');
  await expect(page.getByText('Stripe is reviewing your details')).toBeVisible();
  await page.goto(expiredLink);
  await press(page, 'Reject me');
  await expect(page.getByText('Stripe rejected this account')).toBeVisible();
});

test('a product is edited, archived and restored @long', async ({ page }) => {
  await listProduct(page, await openShop(page), { title: 'Jug', variants: [{ price: 3000 }] });
  await page.goto('/seller/products');
  await follow(page, 'Jug');
  await field(page, 'Price').fill('32');
  await press(page, 'Save product');
  await expect(page.getByRole('row', { name: 'Jug' })).toContainText('$32.00');

  await follow(page, 'Jug');
  await expect(field(page, 'Price')).toHaveValue('32.00');
  await press(page, 'Archive');
  await press(page.getByRole('alertdialog'), 'Archive');
  await follow(page, 'All products');
  await expect(page.getByText('No products yet')).toBeVisible();

  await field(page, 'Status').selectOption('Archived');
  await follow(page, 'Jug');
  await press(page, 'Restore');
  await expect(page.getByRole('status')).toHaveText('Product restored.');
  await follow(page, 'All products');
  await expect(page.getByRole('row', { name: 'Jug' })).toContainText('Active');
});

test('a table paginates, filters and recovers from a failed request @long', async ({ page }) => {
  const rows = page.locator('tbody tr');
  await signInAsDemo(page, 'Owner');
  await page.goto('/admin/orders');
  const first = rows.first().getByRole('link').first();
  const newest = String(await first.getAttribute('href'));
  await press(page, 'Next');
  await expect(first).not.toHaveAttribute('href', newest);

  await field(page, 'Order type').selectOption('Renewal');
  await expect(rows.filter({ hasNotText: 'Renewal' })).toHaveCount(0);
  await expect(page.getByText('Page 2')).toHaveCount(0);
  await page.getByRole('searchbox').fill('nobody by this name');
  await press(page, 'Clear filters');
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await expect(first).toHaveAttribute('href', newest);

  await page.route(
    '**/api/v1/admin/orders?*',
    (route) => route.fulfill({ status: 400, json: { detail: 'Not now.' } }),
    { times: 1 },
  );
  await press(page, 'Next');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Not now.');
  await press(page, 'Try again');
  await expect(page.getByText('Page 2')).toBeVisible();
});

test('filters entered before the page’s scripts load are applied @long', async ({ page }) => {
  await signInAsDemo(page, 'Owner');
  let sendScripts = () => {};
  const held = new Promise<void>((resolve) => (sendScripts = resolve));
  await page.route('**/chunks/*.js', (route) => held.then(() => route.continue()));
  await page.goto('/admin/orders', { waitUntil: 'commit' });
  await page.getByRole('searchbox').fill('nobody by this name');
  await field(page, 'Order type').selectOption('Renewal');

  sendScripts();
  await expect(page).toHaveURL(/kind=renewal&q=nobody/);
  await expect(page.getByRole('searchbox')).toHaveValue('nobody by this name');
});

test('the owner’s dashboard is closed to guests and other users', async ({ page }) => {
  await page.goto('/admin/orders?status=paid');
  await expect(page).toHaveURL('/sign-in?next=%2Fadmin%2Forders%3Fstatus%3Dpaid');
  await signUp(page);
  await page.reload();
  await expectHeading(page, 'You don’t have access to this page');
});
