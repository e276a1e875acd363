import { signUp } from './helpers/api';
import { buy, openJugShop } from './helpers/sales';
import { field, press } from './helpers/steps';
import { expect, test } from './helpers/test';

test('a buyer reviews from the order, the shop replies, and the product’s page shows both @long', async ({
  page,
  newVisitor,
}) => {
  const seller = await newVisitor();
  const { jug } = await openJugShop(seller);
  await signUp(page, 'Bea Buyer');
  await page.goto(await buy(page, [jug]));

  await press(page, 'Write a review');
  await field(page, 'Your comments').fill('It pours <b>well</b>.');
  await press(page, 'Publish review');
  await expect(page.getByText('Select a rating from 1 to 5 stars.')).toBeVisible();
  await page.getByRole('radio', { name: '4 stars' }).check();
  await press(page, 'Publish review');
  await expect(page.getByRole('img', { name: '4 out of 5 stars' })).toBeVisible();

  await seller.goto('/seller/reviews');
  await press(seller, 'Reply');
  await field(seller, 'Your reply').fill('Thank you, Bea.');
  await press(seller, 'Publish reply');
  await expect(seller.getByRole('button', { name: 'Edit reply' })).toBeVisible();

  await page.goto(`/products/${jug.slug}`);
  await expect(page.getByRole('list', { name: 'Reviews' })).toContainText(
    /Bea B\..*It pours <b>well<\/b>\..*Thank you, Bea\./,
  );
  await press(page, 'Edit review');
  await page.keyboard.press('ArrowRight');
  await press(page, 'Save review');
  await expect(page.getByRole('link', { name: '5 out of 5 stars 1 review' })).toBeVisible();

  await press(page, 'Delete');
  await press(page, 'Delete review');
  await expect(page.getByText('No reviews yet.')).toBeVisible();
});
