import { beforeEach, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';

const market = useMarket();
let shop;
beforeEach(async () => {
  shop = await market.shop();
});

const set = (item, body) => shop.patch(`/variants/${item.variantId}`, body);

/** On hand, reserved and available. */
async function levels({ product }) {
  await market.settle();
  const [{ onHand, reserved, stock }] = (await shop.get(`/products/${product.id}`)).variants;
  return [onHand, reserved, stock];
}

const importMugs = (count: number) =>
  shop.import(`Title,Price,SKU,Stock\nMug,10.00,MUG,${count}\n`);

async function ship(purchase) {
  const { id } = await shop.sellerOrderOf(purchase);
  await shop.post(`/orders/${id}/fulfilment`, { status: 'shipped' });
}

async function refundOne(purchase, restock: boolean) {
  const [{ id: itemId }] = (await shop.sellerOrderOf(purchase)).items;
  await shop.refund(purchase, { lines: [{ itemId, quantity: 1 }], restock });
}

test('goods are reserved until they ship, and a service until it is paid for', async () => {
  const mug = await shop.list(1000, { stock: 5 });
  const seat = await shop.list(1000, { stock: 5, kind: 'service' });
  const purchase = await market.checkout([{ ...mug, quantity: 2 }, seat]);
  expect([await levels(mug), await levels(seat)]).toEqual([
    [5, 2, 3],
    [5, 1, 4],
  ]);
  await purchase.pay();
  expect([await levels(mug), await levels(seat)]).toEqual([
    [5, 2, 3],
    [4, 0, 4],
  ]);
  await ship(purchase);
  expect(await levels(mug)).toEqual([3, 0, 3]);
});

test.each([
  ['an edit', (item, onHand) => set(item, { onHand })],
  [
    'a bulk edit',
    (item, onHand) => shop.patch('/products', { productIds: [item.product.id], onHand }),
  ],
  ['an import', (_item, onHand) => importMugs(onHand)],
])('counting the shelf with %s during a checkout oversells nothing', async (_name, count) => {
  await importMugs(9);
  const [product] = await shop.products();
  const item = { product, variantId: product.variants[0].id };
  const idle = await market.checkout([{ ...item, quantity: 2 }]);
  await count(item, 3);
  expect(await levels(item)).toEqual([3, 2, 1]);
  await count(item, 1);
  expect(await levels(item)).toEqual([1, 2, 0]);
  await idle.control('expire');
  expect(await levels(item)).toEqual([1, 0, 1]);
});

test.each([true, false])(
  'refunding a unit that is missing adds no stock (restock: %s)',
  async (restock) => {
    const item = await shop.list(1000, { stock: 2 });
    const purchase = await market.buy([{ ...item, quantity: 2 }]);
    await set(item, { onHand: 1 });
    await refundOne(purchase, restock);
    expect(await levels(item)).toEqual([1, 1, 0]);
  },
);

test('the first count of a variant includes the orders that are still to ship', async () => {
  const item = await shop.list(1000);
  const purchase = await market.buy([{ ...item, quantity: 3 }]);
  await refundOne(purchase, true);
  await set(item, { onHand: 10 });
  expect(await levels(item)).toEqual([10, 2, 8]);
  await refundOne(purchase, true);
  expect(await levels(item)).toEqual([10, 1, 9]);
});

test('`stock` still sets what is available, also in a variant that is sent back as it was read', async () => {
  const item = await shop.list(1000, { stock: 5 });
  await market.buy([item]);
  const path = `/products/${item.product.id}`;
  const [read] = (await shop.get(path)).variants;
  await shop.patch(path, { variants: [{ ...read, stock: 7 }] });
  expect(await levels(item)).toEqual([8, 1, 7]);
});

test('an export that is imported again changes no stock, and a copy has no reservations', async () => {
  const item = await shop.list(1000, { stock: 5 });
  const [first] = [await market.buy([item]), await market.buy([item])];
  const file = await shop.export();
  await shop.import(file);
  expect(await levels(item)).toEqual([5, 2, 3]);
  await ship(first);
  await shop.import(file);
  expect(await levels(item)).toEqual([4, 1, 3]);
  const product = await shop.post(`/products/${item.product.id}/duplicate`);
  expect(await levels({ product })).toEqual([3, 0, 3]);
});

test('buyers see their own reservation, and nobody else’s', async () => {
  const item = await shop.list(1000, { stock: 1 });
  const { buyer } = await market.checkout([item]);
  expect((await buyer.get('/cart/reserved')).data).toEqual([
    { productId: item.product.id, variantId: item.variantId, quantity: 1 },
  ]);
  expect((await market.guest().get('/cart/reserved')).data).toEqual([]);
  const [seen] = (await buyer.get(`/products/${item.product.id}`)).variants;
  expect([seen.stock, seen.onHand, seen.reserved]).toEqual([0, undefined, undefined]);
});
