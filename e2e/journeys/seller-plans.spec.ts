import { openShop, signInAsDemo, unique } from './helpers/api';
import { CARDS, payByCard } from './helpers/sandbox';
import { expectHeading, fill, openTab, press } from './helpers/steps';
import { expect, test } from './helpers/test';

test('a seller subscribes to a new plan, switches to another, and cancels', async ({
  page,
  newVisitor,
}) => {
  const name = unique('Starter ');
  const owner = await newVisitor();
  await signInAsDemo(owner, 'Owner');
  await owner.goto('/admin/seller-plans');
  await press(owner, 'Create plan');
  await fill(owner, { Name: name, Price: '9.00', Commission: '8', 'Product limit': '25' });
  await press(owner, 'Save');
  await expect(owner.getByText('Plan saved')).toBeVisible();

  await page.goto('/');
  await page.getByRole('banner').getByRole('link', { name: 'Sell', exact: true }).click();
  await expect(page.getByRole('listitem').filter({ hasText: name })).toContainText(
    'Up to 25 products',
  );

  const shop = await openShop(page);
  await page.goto('/seller');
  await openTab(page, 'Plan');
  await press(page, `Subscribe to ${name}`);
  await press(page, 'Continue to payment');
  await payByCard(page, 'Subscribe', CARDS.good);
  await expectHeading(page, 'Plan');
  await expect(page.getByRole('heading', { name: `${name} Active` })).toBeVisible();

  await press(page, 'Switch to Maker');
  await expect(page.getByRole('dialog')).toContainText('Due now$10.00');
  await press(page, 'Confirm change');
  await expect(page.getByRole('heading', { name: 'Maker Active' })).toBeVisible();

  await press(page, 'Cancel plan');
  await press(page.getByRole('alertdialog'), 'Cancel plan');
  await expect(page.getByRole('button', { name: 'Resume plan' })).toBeVisible();

  await owner.reload();
  await expect(owner.getByRole('listitem').filter({ hasText: shop.name })).toContainText(
    /Cancelled.*Maker.*Ends on/,
  );
});
