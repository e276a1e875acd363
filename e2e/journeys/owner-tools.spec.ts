import { call, listProduct, openVerifiedShop, signInAsDemo, unique } from './helpers/api';
import { expectHeading, field, openTab, press } from './helpers/steps';
import { expect, test } from './helpers/test';

test('the owner merges a category, finds the change in the audit log and looks up a shop @long', async ({
  page,
  request,
}) => {
  const word = unique('Kites');
  const [stray, proper] = [`${word} stray`, `${word} proper`];
  const shop = await openVerifiedShop({ request }, unique('Windworks'));
  const variants = [{ price: 1000 }];
  await listProduct({ request }, shop, { title: 'Box kite', category: stray, variants });
  await signInAsDemo(page, 'Owner');
  await call(page, 'POST /v1/admin/categories', { name: proper });

  await page.goto(`/admin/categories?q=${word}`);
  await press(page, `Merge ${stray}`);
  await field(page, 'Merge into').fill(word);
  await page.getByRole('radio', { name: proper }).check();
  await press(page, 'Merge');
  await expect(page.getByRole('list', { name: 'Categories' })).toHaveText(`${proper}1 product`);

  await openTab(page, 'Audit log');
  await field(page, 'Activity type').selectOption('Catalogue');
  await field(page, 'Search by name or email').fill('demo owner');
  await expect(page.getByRole('listitem').filter({ hasText: stray })).toContainText([
    `Demo Owner merged the category ${stray} into another category.`,
  ]);
  await expect(page.getByRole('listitem').filter({ hasText: stray })).toHaveCount(1);

  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Search orders, users, shops' }).fill(shop.name);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`/admin/sellers?q=${shop.name}`);

  await page.goto(`/categories/${word.toLowerCase()}-stray`);
  await expectHeading(page, proper);
  await expect(page).toHaveURL(/-proper$/);
});

test('an accent colour that is too light is darkened, and the owner is told @long', async ({
  page,
}) => {
  await signInAsDemo(page, 'Owner');
  await page.goto('/admin/branding');
  try {
    await expect(page.getByRole('button', { name: 'Save colour' })).toBeEnabled();
    await field(page, 'Colour').fill('FFD400');
    await expect(page.getByText('#ffd400 doesn’t have enough contrast')).toBeVisible();
    await press(page, 'Save colour');
    await expect(page.getByRole('status')).toContainText('a darker shade');
    const saved = await field(page, 'Colour').inputValue();
    await expect(page.locator('html')).toHaveCSS('--brand', saved);
  } finally {
    await call(page, 'PATCH /v1/admin/settings', { accent: null });
  }
});
