import { beforeAll, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';

const market = useMarket();
const UPC = '036000291452';
let shops;
let soldOut;

beforeAll(async () => {
  shops = await market.shops(4);
  soldOut = await shops[0].list(500, { barcode: UPC, stock: 0 });
  await shops[1].list(900, { barcode: `0${UPC}` });
  await shops[2].list(700, { barcode: '0 36000-29145 2', stock: 2 });
  await shops[3].list(600, { barcode: UPC, stock: 1 });
  await shops[3].list(100, { barcode: UPC, status: 'draft' });
  await shops[3].list(100, { barcode: '96385074' });
  await (await market.shop({ outcome: 'pending' })).list(100, { barcode: UPC });
});

const prices = (listings) => listings.map(({ unitPrice }) => unitPrice);

test('an article is offered cheapest first, however its barcode is written', async () => {
  expect(prices(await market.guest().all(`/offers?barcode=00${UPC}`, 1))).toEqual([600, 700, 900]);
});

test.each([
  ['036000291453', 'invalid check digit'],
  ['12345', '8, 12, 13 or 14 digits'],
])('the barcode %s is refused', async (barcode, reason) => {
  const { body } = await shops[0].send('PATCH', `/variants/${soldOut.variantId}`, { barcode });
  expect(body.errors).toEqual([{ path: 'barcode', message: expect.stringContaining(reason) }]);
});

test('a line that cannot be had is replaced from a shop that has enough', async () => {
  const buyer = market.guest();
  const [line] = (await buyer.addToCart({ ...soldOut, quantity: 2 })).items;
  expect(prices(line.alternatives)).toEqual([700, 900]);

  const [{ variantId, unitPrice }] = line.alternatives;
  const { items } = await buyer.patch(`/cart/items/${line.id}`, { variantId, unitPrice });
  expect(items).toMatchObject([{ variantId, quantity: 2, problem: null, alternatives: [] }]);
});

test('a quantity is filled from the cheapest offers, counting what is in the cart', async () => {
  const buyer = market.guest();
  const fill = async (quantity) =>
    (await buyer.post('/cart/fill', { barcode: UPC, quantity })).items.map((item) => [
      item.unitPrice,
      item.quantity,
    ]);
  expect(await fill(2)).toEqual([
    [600, 1],
    [700, 1],
  ]);
  expect(await fill(4)).toEqual([
    [600, 1],
    [700, 2],
    [900, 3],
  ]);
});

test("filling passes over the buyer's own shop, and says how many are missing", async () => {
  expect(await shops[1].seller.post('/cart/fill', { barcode: UPC, quantity: 5 })).toMatchObject({
    subtotal: 2000,
    missing: 2,
  });
});
