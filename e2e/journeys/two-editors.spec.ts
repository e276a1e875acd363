import type { Dispute, Page, Product } from '../../shared/src';
import { call, signInAsDemo } from './helpers/api';
import { inspect } from './helpers/inspect';
import { buy, openJugShop } from './helpers/sales';
import { CARDS } from './helpers/sandbox';
import { field, fill, press, sampleImage } from './helpers/steps';
import { expect, test } from './helpers/test';

test('two people edit one dispute and one product, and neither loses their work @long', async ({
  page: seller,
  newVisitor,
  request,
}) => {
  const { shop, jug } = await openJugShop(seller);
  await buy({ request }, [jug], CARDS.chargedBack);
  const listDisputes = () => call<Page<Dispute>>(seller, `GET /v1/sellers/${shop.id}/disputes`);
  await expect.poll(listDisputes).toMatchObject({ data: [{ amount: 4000 }] });
  const disputeId = (await listDisputes()).data[0]?.id;

  const owner = await newVisitor();
  await signInAsDemo(owner, 'Owner');
  await owner.goto(`/admin/disputes/${disputeId}`);
  await field(owner, 'Tracking number').fill('1Z999');

  await seller.goto(`/seller/disputes/${disputeId}`);
  await field(seller, 'What happened').fill('It was signed for.');
  await press(seller, 'Save draft');
  await expect(seller.getByText('Draft saved', { exact: true })).toBeVisible();
  await field(seller, 'Upload: Proof of delivery').setInputFiles(await sampleImage(seller));
  await expect(seller.getByRole('link', { name: 'image.png' })).toBeVisible();

  async function submit(): Promise<void> {
    await press(owner, 'Submit evidence');
    await press(owner.getByRole('dialog'), 'Submit evidence');
  }
  await submit();
  const refusal = owner.getByRole('alert').filter({ hasText: 'The evidence wasn’t submitted' });
  await expect(refusal.getByRole('listitem')).toHaveText([
    `${shop.name}: “What happened” was updated.`,
    'image.png was added.',
  ]);
  await expect(field(owner, 'What happened')).toHaveValue('It was signed for.');
  await inspect(owner);
  await submit();
  await expect(owner.getByText('This evidence was submitted to the bank.')).toBeVisible();
  await expect(owner.getByRole('main')).toContainText('What happenedIt was signed for.');
  await expect(owner.getByRole('main')).toContainText('Tracking number1Z999');

  const product = `/v1/sellers/${shop.id}/products/${jug.id}`;
  await seller.goto(`/seller/products/${jug.id}`);
  await fill(seller, { Title: 'Tall jug', Price: '42', SKU: 'JUG-1' });
  await call(seller, `PATCH ${product}`, {
    title: 'Blue jug',
    status: 'draft',
    variants: [{ id: jug.variants[0]?.id, price: 4500 }],
  });
  await press(seller, 'Save product');
  await expect(field(seller, 'Title')).toHaveAccessibleDescription(/Blue jug/);
  await expect(field(seller, 'Price')).toHaveAccessibleDescription(/\$45\.00/);
  await inspect(seller);

  await field(seller, 'Title').fill('Tall blue jug');
  await seller.getByRole('button', { name: 'Use this value' }).last().click();
  await expect(field(seller, 'Price')).toHaveValue('45.00');
  await press(seller, 'Save product');
  await expect(seller).toHaveURL('/seller/products');
  expect(await call<Product>(seller, `GET ${product}`)).toMatchObject({
    title: 'Tall blue jug',
    status: 'draft',
    variants: [{ price: 4500, sku: 'JUG-1' }],
  });
});
