import type { Page } from '@playwright/test';
import type { Product, Seller } from '../../shared/src';
import { call, listProduct, openShop } from './helpers/api';
import { inspect } from './helpers/inspect';
import { field, fill, follow, press, sampleImage } from './helpers/steps';
import { expect, test } from './helpers/test';

const SIZE_TABLE = '<table><tbody><tr><th>Size</th><td>Long</td></tr></tbody></table>';

async function productsOf(page: Page, shop: Seller): Promise<Product[]> {
  return (await call<{ data: Product[] }>(page, `GET /v1/sellers/${shop.id}/products`)).data;
}

async function addOption(page: Page, name: string, values: string): Promise<void> {
  await press(page, 'Add option');
  await fill(page.getByRole('group', { name: /^Option/ }).last(), {
    'Option name': name,
    Values: values,
  });
  await page.keyboard.press('Enter');
}

async function save(page: Page): Promise<void> {
  await press(page, 'Save product');
  await expect(page).toHaveURL('/seller/products');
}

test('a seller generates variants from options, reorders images and gives one variant a file @long', async ({
  page,
}) => {
  const shop = await openShop(page);
  await page.goto('/seller/products/new');
  await press(page, 'Bold');
  await expect(field(page, 'Description')).toBeFocused();
  await page.keyboard.type('Washed linen');
  await fill(page, { Title: 'Apron', Price: '30', Category: 'Home>Linen', Tags: 'gift, kitchen' });
  // The next click leaves the field, which adds the tags and moves the button being clicked.

  await addOption(page, 'Size', 'S, M');
  await field(page, 'SKU for M').fill('APRON-M');
  await addOption(page, 'Colour', 'Sand, Moss');
  await press(page, 'Remove S / Moss');
  await field(page, 'Field to update').selectOption('On hand');
  await field(page, 'New value').fill('7');
  await press(page, 'Apply to all');
  await field(page, 'Price for M / Moss').fill('dear');
  await field(page, 'Filter variants').fill('sand');
  await press(page, 'Save product');
  await expect(field(page, 'Price for M / Moss')).toBeFocused();
  await field(page, 'Price for M / Moss').fill('34');

  const image = await sampleImage(page);
  await page.getByLabel('Add images').setInputFiles([image, image]);
  await fill(page, { 'Alt text for image 1': 'Back', 'Alt text for image 2': 'Front' });
  await field(page, 'Move image 2').hover();
  await page.mouse.down();
  const target = (await field(page, 'Move image 1').boundingBox())!;
  await page.mouse.move(target.x, target.y, { steps: 5 });
  await expect(page.getByText('Position 1 of 2.')).toBeAttached();
  await page.mouse.up();
  await expect(field(page, 'Alt text for image 1')).toHaveValue('Front');

  await field(page, 'Product type').selectOption('Digital product');
  await expect(page.getByText('This product has no files yet')).toBeVisible();
  const pattern = { name: 'pattern.txt', mimeType: 'text/plain', buffer: Buffer.from('Cut twice') };
  await field(page, 'Add files').setInputFiles(pattern);
  await field(page, 'Variant for pattern.txt').selectOption('M / Moss');
  await inspect(page);
  await save(page);

  const [apron] = await productsOf(page, shop);
  expect(apron).toMatchObject({
    descriptionHtml: '<p><strong>Washed linen</strong></p>',
    category: { path: 'Home > Linen' },
    tags: ['gift', 'kitchen'],
    images: [{ alt: 'Front' }, { alt: 'Back' }],
    files: [{ name: 'pattern.txt', variantId: apron?.variants[2]?.id }],
    variants: [
      { title: 'S / Sand', price: 3000, stock: 7 },
      { title: 'M / Sand', price: 3000, stock: 7, sku: 'APRON-M' },
      { title: 'M / Moss', price: 3400, stock: 7 },
    ],
  });

  await follow(page, 'Apron');
  await field(page, 'Move image 1').press('Space');
  await expect(async () => {
    await page.keyboard.press('ArrowRight');
    await expect(page.getByText('Position 2 of 2.')).toBeAttached({ timeout: 500 });
  }).toPass();
  await page.keyboard.press('Space');
  await press(page, 'Remove pattern.txt');
  await press(page.getByRole('alertdialog'), 'Remove');
  await save(page);
  expect(await productsOf(page, shop)).toMatchObject([
    { images: [{ alt: 'Back' }, { alt: 'Front' }], files: [], variants: apron?.variants },
  ]);
});

test('saving leaves untouched fields alone, and products can be edited in bulk @long', async ({
  page,
}) => {
  const shop = await openShop(page);
  await listProduct(page, shop, { title: 'Towel', variants: [{ price: 1000, stock: 9 }] });
  const cloth = await listProduct(page, shop, {
    title: 'Cloth',
    descriptionHtml: SIZE_TABLE,
    variants: [{ price: 4000, stock: 9 }],
  });

  await page.goto(`/seller/products/${cloth.id}`);
  await field(page, 'Description').getByText('Long').click();
  await call(page, `PATCH /v1/sellers/${shop.id}/variants/${cloth.variants[0]?.id}`, { stock: 2 });
  await save(page);
  await expect(page.getByRole('row', { name: 'Cloth' })).toContainText('2 availableLow stock');

  await field(page, 'Select all on this page').check();
  await inspect(page);
  await press(page, 'Edit');
  const dialog = page.getByRole('dialog', { name: 'Edit 2 products' });
  await field(dialog, 'Price').selectOption('Decrease by');
  await fill(dialog, { Percentage: '10', 'Add tags': 'sale' });
  await press(dialog, 'Apply');
  await expect(page.locator('tbody tr')).toHaveText([/\$36\.00/, /\$9\.00/]);

  await press(page, 'Duplicate Cloth');
  await expect(field(page, 'Status')).toHaveValue('draft');
  const [copy] = await productsOf(page, shop);
  expect(copy).toMatchObject({ status: 'draft', descriptionHtml: SIZE_TABLE, tags: ['sale'] });

  await page.goto('/seller');
  await expect(page.getByRole('list', { name: 'Low stock' })).toHaveText('Cloth2 left');
  await follow(page, '1 item low on stock');
  await expect(page.locator('tbody')).toContainText('Cloth');
  await expect(page.locator('tbody')).not.toContainText('Towel');
});
