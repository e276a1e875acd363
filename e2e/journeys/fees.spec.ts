import { signInAsDemo } from './helpers/api';
import { inspect } from './helpers/inspect';
import { buy, changeSettings, openJugShop } from './helpers/sales';
import { field, figure, fill, follow, press } from './helpers/steps';
import { expect, test } from './helpers/test';

test('fees are previewed, shown before checkout and split in a refund', async ({
  page,
  newVisitor,
}) => {
  const [seller, buyer] = [await newVisitor(), await newVisitor()];
  const { jug } = await openJugShop(seller);
  await signInAsDemo(page, 'Owner');
  try {
    await page.goto('/admin/settings');
    const kept = page.getByRole('row', { name: 'You keep' }).getByRole('cell');
    await expect(kept).toHaveText(['$0.05', '$3.25', '$35.20']);
    await fill(page, { 'Default commission': '5' });
    await expect(page.getByText('You would lose money on sales of $5.00.')).toBeVisible();
    await fill(page, {
      'Default commission': '10',
      'Fixed commission': '0.40',
      'Buyer fee': '5',
      'Fixed buyer fee': '0.70',
    });
    await expect(kept).toHaveText(['$1.38', '$6.76', '$60.55']);
    await inspect(page);
    await press(page, 'Save settings');
    await expect(page.getByRole('status')).toHaveText('Settings saved.');

    await seller.goto(`/seller/products/${jug.id}`);
    await expect(field(seller, 'Price')).toHaveAccessibleDescription(
      'You receive $35.60 after $4.40 commission (10% + $0.40).',
    );

    await buyer.goto(`/products/${jug.slug}`);
    await expect(buyer.getByRole('main')).toContainText('Plus a $2.70 service fee');
    await press(buyer, 'Buy now');
    await expect(figure(buyer, 'Totals')).toContainText('Service fee$2.70Total$42.70');
    await buyer.goto(await buy(buyer, [jug]));
    await expect(buyer.getByRole('main')).toContainText('Service fee$2.70Total$42.70');
  } finally {
    await changeSettings(page, { commissionFixed: 0, buyerFeePercent: 0, buyerFeeFixed: 0 });
  }

  await seller.goto('/seller/orders');
  await follow(seller, 'Jug');
  await expect(seller.getByRole('main')).toContainText(
    'Marketplace service fee−$2.70Commission−$4.40Your earnings$35.60',
  );
  await press(seller, 'Refund');
  await field(seller, 'Custom amount').check();
  await fill(seller, { Amount: '42.70' });
  await expect(seller.getByRole('dialog')).toContainText('From the marketplace’s service fee$2.70');
});
