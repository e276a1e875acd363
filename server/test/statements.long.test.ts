import { afterAll, beforeAll, expect, jest, test } from '@jest/globals';
import { api } from '@markethall/shared';
import pg from 'pg';
import { readerLocale } from '../src/infra/words';
import { useMarket } from './market';
import { submit, VISA } from './stripe-side';

const market = useMarket();

// A request's work runs in its reader's locale and a job's does not, which tells the two apart.
const COUNTED = { 'accept-language': 'en-NZ' };
let count = 0;
for (const { prototype } of [pg.Pool, pg.Client]) {
  const { query } = prototype;
  jest.spyOn(prototype, 'query').mockImplementation(function (...given) {
    const isFromPool = typeof given.at(-1) === 'function';
    if (!isFromPool && readerLocale() === 'en-NZ') count += 1;
    return query.apply(this, given);
  });
}
afterAll(() => jest.restoreAllMocks());

async function statementsOf(request) {
  count = 0;
  const answer = await request();
  expect(count).toBeGreaterThan(0);
  return [count, answer];
}

let shops;
let lines;
beforeAll(async () => {
  shops = await market.shops(4);
  lines = [];
  for (const shop of [...shops, ...shops, ...shops]) {
    lines.push(await shop.list(1000, { stock: 100, category: `Aisle ${lines.length}` }));
  }
  for (const shop of shops) await shop.post('/shipping-rates', { name: 'Post', amount: 500 });
});

async function countSale(bought) {
  const buyer = await market.person();
  const items = bought.map(({ variantId }) => ({ variantId, quantity: 1 }));
  const [fill] = await statementsOf(() => buyer.post('/cart/items/batch', { items }, COUNTED));
  const [cart] = await statementsOf(() => buyer.get('/cart', COUNTED));
  const [checkout, purchase] = await statementsOf(() =>
    market.checkout(undefined, { buyer, headers: COUNTED }),
  );
  await market.sandbox.faults({ webhooks: 'drop' });
  await submit(purchase.url, VISA);
  const [settle, order] = await statementsOf(() =>
    buyer.post(`/orders/${purchase.orderId}/refresh`, {}, COUNTED),
  );
  expect([order.status, order.sellerOrders.flatMap((part) => part.items).length]).toEqual([
    'paid',
    bought.length,
  ]);
  return { fill, cart, checkout, settle };
}

test('a sale of 12 lines from 4 shops takes as many statements as one of 2 from 2', async () => {
  expect(await countSale(lines)).toEqual(await countSale(lines.slice(0, 2)));
});

test('no list takes more statements for more rows', async () => {
  const [shop, buyer] = [shops[0], await market.person()];
  for (const line of lines.filter((_line, at) => at % shops.length === 0)) {
    const purchase = await market.buy([line, lines[1]], { buyer });
    const { id, items } = await shop.sellerOrderOf(purchase);
    const productId = line.product.id;
    await shop.post(`/orders/${id}/fulfilment`, { status: 'delivered' });
    await buyer.call('PUT', `/orders/${purchase.orderId}/reviews/${productId}`, { stars: 5 });
    await buyer.call('PUT', `/favourites/${productId}`);
    await buyer.post('/conversations', { sellerId: shop.id, productId, text: 'Thanks' });
    await buyer.post(`/orders/${purchase.orderId}/parts/${id}/returns`, {
      lines: [{ itemId: items[0].id, quantity: 1 }],
      reason: 'other',
      message: 'Too small',
    });
    await shop.post('/payment-links', { productId });
    await purchase.control('dispute');
  }
  await market.settle();

  const compared = [];
  for (const [name, { query }] of Object.entries(api)) {
    const path = name.replace('GET ', '').replace(':sellerId', shop.id);
    if (!query?.shape?.limit || !query.safeParse({}).success || path.includes(':')) continue;
    const caller = { admin: market.owner, sellers: shop.seller }[path.split('/')[1]] ?? buyer;
    const read = (limit) => statementsOf(() => caller.get(`${path}?limit=${limit}`, COUNTED));
    const [[few], [many, { data }]] = [await read(1), await read(20)];
    if (data.length < 3) continue;
    expect([name, many]).toEqual([name, few]);
    compared.push(name);
  }
  expect(compared.length).toBeGreaterThan(20);
});
