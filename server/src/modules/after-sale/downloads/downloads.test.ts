import { beforeAll, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { after, MINUTE } from '../../../infra/time';
import { listDownloads } from './downloads';

const market = useMarket();
let shop;
beforeAll(async () => {
  shop = await market.shop();
});

const addFile = ({ id }, name, fields = {}) =>
  shop.seller.upload(
    `${shop.path}/products/${id}/files`,
    Buffer.from(`Inside ${name}`),
    fields,
    {},
    name,
  );

async function listBook(name = 'book.pdf', variant = {}) {
  const line = await shop.list(1000, { kind: 'digital', ...variant });
  await addFile(line.product, name);
  return line;
}

async function downloadsOf(purchase) {
  await market.settle();
  return (await purchase.buyer.get(`/orders/${purchase.orderId}/downloads`, purchase.token)).data;
}
const statusesOf = async (purchase) => (await downloadsOf(purchase)).map(({ status }) => status);

test('a file is given once the payment has cleared, as an attachment under its own name', async () => {
  const purchase = await market.checkout([await listBook('Théière 急須.html')]);
  await purchase.pay({ method: 'bank_debit' });
  expect(await downloadsOf(purchase)).toMatchObject([{ status: 'unpaid', link: null }]);

  await purchase.control('settle', { outcome: 'paid' });
  const response = await fetch((await downloadsOf(purchase))[0].link.url);
  expect(await response.text()).toBe('Inside Théière 急須.html');
  expect(response.headers.get('content-disposition')).toMatch(
    new RegExp(`^attachment;.*${encodeURIComponent('Théière 急須.html')}`),
  );
});

test('a link expires, and cannot be stretched or pointed at another file', async () => {
  const other = await listBook();
  const purchase = await market.buy([await listBook()]);
  const now = () => after(new Date(), -16 * MINUTE);
  const [{ link, fileId }] = await listDownloads({ ...market.deps, now }, purchase.orderId);
  const [{ id: otherFileId }] = (await shop.get(`/products/${other.product.id}`)).files;

  const urls = [
    link.url,
    link.url.replace(/\.\d{10}\./, '.9999999999.'),
    link.url.replace(fileId, otherFileId),
  ];
  expect(await Promise.all(urls.map(async (url) => (await fetch(url)).status))).toEqual([
    410, 404, 404,
  ]);
});

test('a full refund ends the links that are out; a part refund does not', async () => {
  const purchase = await market.buy([await listBook()]);
  const [{ link }] = await downloadsOf(purchase);
  await shop.refund(purchase, { amount: 400 });
  expect(await statusesOf(purchase)).toEqual(['ready']);
  await shop.refund(purchase, { amount: 600 });
  expect([await statusesOf(purchase), (await fetch(link.url)).status]).toEqual([['refunded'], 409]);
});

test('a refunded line loses only its own file', async () => {
  const purchase = await market.buy([await listBook(), await listBook()]);
  const [{ itemId }] = await downloadsOf(purchase);
  await shop.refund(purchase, { lines: [{ itemId, quantity: 1 }] });
  expect(await statusesOf(purchase)).toEqual(['refunded', 'ready']);
});

test.each([
  ['won', 'ready'],
  ['lost', 'dispute_lost'],
])('after a dispute is %s the file is %s', async (outcome, status) => {
  const purchase = await market.buy([await listBook()]);
  const { id } = await purchase.control('dispute');
  expect(await statusesOf(purchase)).toEqual(['ready']);
  await market.sandbox.post(`/disputes/${id}/close`, { outcome });
  expect(await statusesOf(purchase)).toEqual([status]);
});

test("a subscriber has the files until the subscription's end", async () => {
  const buyer = await market.person();
  const purchase = await market.buy([await listBook('issue.pdf', { interval: 'month' })], {
    buyer,
  });
  const [{ id, stripeSubscriptionId }] = await buyer.all('/subscriptions');
  await buyer.post(`/subscriptions/${id}/cancel`);
  expect(await statusesOf(purchase)).toEqual(['ready']);
  await market.sandbox.post(`/subscriptions/${stripeSubscriptionId}/renew`);
  expect(await statusesOf(purchase)).toEqual(['subscription_ended']);
});

test("a buyer gets their variant's files and later ones, also once it is archived", async () => {
  const product = await shop.post('/products', {
    title: 'Score',
    kind: 'digital',
    variants: [{ price: 500 }, { price: 900 }],
  });
  const [{ id: variantId }, dearer] = product.variants;
  await addFile(product, 'solo.pdf', { variantId });
  await addFile(product, 'orchestra.pdf', { variantId: dearer.id });
  const purchase = await market.buy([{ variantId, quantity: 1 }]);
  await addFile(product, 'errata.txt');
  await shop.send('DELETE', `/products/${product.id}`);

  expect(await downloadsOf(purchase)).toMatchObject([
    { name: 'solo.pdf', status: 'ready' },
    { name: 'errata.txt' },
  ]);
});

test('a buyer owns a download from its payment until its refund', async () => {
  const [buyer, book] = [await market.person(), await listBook()];
  const owned = async (person = buyer) => (await person.get('/me/downloads')).data;
  const purchase = await market.checkout([book], { buyer });
  expect(await owned()).toEqual([]);

  await purchase.pay();
  await market.settle();
  expect(await owned()).toEqual([{ variantId: book.variantId, orderId: purchase.orderId }]);
  expect(await owned(await market.person())).toEqual([]);

  await shop.refund(purchase, { amount: 1000 });
  expect(await owned()).toEqual([]);
});
