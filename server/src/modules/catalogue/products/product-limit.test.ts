import { beforeAll, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';

const market = useMarket();

beforeAll(() => market.owner.patch('/admin/settings', { defaultProductLimit: 2 }));

const NEW = { title: 'One more', variants: [{ price: 1000 }] };
const REFUSED = { status: 409, body: { code: 'limit_reached' } };
const statusesOf = async (shop) => (await shop.products()).map(({ status }) => status);
const setStatus = (shop, { product }, status) =>
  shop.send('PATCH', `/products/${product.id}`, { status });

test('a full shop can add drafts and copies, but publish nothing more', async () => {
  const shop = await market.shop();
  const archived = await shop.list(1000);
  await shop.send('DELETE', `/products/${archived.product.id}`);
  const [first] = [await shop.list(1000), await shop.list(1000)];
  const draft = await shop.list(1000, { status: 'draft' });

  const refusal = await shop.send('POST', '/products', NEW);
  expect(refusal).toMatchObject(REFUSED);
  expect(refusal.body.detail).toContain('up to 2 published products, and has reached that limit');
  expect(await setStatus(shop, draft, 'active')).toMatchObject(REFUSED);
  expect(await setStatus(shop, archived, 'active')).toMatchObject(REFUSED);
  expect(await shop.post(`/products/${first.product.id}/duplicate`)).toMatchObject({
    status: 'draft',
  });

  await setStatus(shop, first, 'draft');
  expect((await setStatus(shop, draft, 'active')).status).toBe(200);
});

test('a bulk edit that would pass the limit changes nothing, and says how many fit', async () => {
  const shop = await market.shop();
  for (const status of ['active', 'draft', 'draft']) await shop.list(1000, { status });
  const productIds = (await shop.products()).map(({ id }) => id);
  const refusal = await shop.send('PATCH', '/products', { productIds, status: 'active' });
  expect(refusal).toMatchObject(REFUSED);
  expect(refusal.body.detail).toContain('only 1 more');
  expect(await statusesOf(shop)).toEqual(['active', 'draft', 'draft']);
});

test('an import keeps the products beyond the limit as drafts', async () => {
  const shop = await market.shop();
  await shop.list(1000);
  const run = await shop.import('Title,Price\nMug,5.00\nJug,6.00\nBowl,7.00');
  const warned = run.warnings.filter(({ message }) => message.includes('limit of 2'));
  expect(warned).toMatchObject([{ row: 3 }, { row: 4 }]);
  expect(await statusesOf(shop)).toEqual(['active', 'active', 'draft', 'draft']);
});

test('requests at the same time cannot pass the limit together', async () => {
  const shop = await market.shop();
  await Promise.all(Array.from({ length: 6 }, () => shop.send('POST', '/products', NEW)));
  expect(await statusesOf(shop)).toEqual(['active', 'active']);
});

test('a shop that is over a lowered limit keeps its products, and can edit them', async () => {
  const shop = await market.shop();
  const [{ product }] = [await shop.list(1000), await shop.list(1000)];
  await market.owner.patch('/admin/settings', { defaultProductLimit: 1 });
  await shop.patch(`/products/${product.id}`, { title: 'Renamed', status: 'active' });
  expect(await statusesOf(shop)).toEqual(['active', 'active']);

  await market.owner.patch('/admin/settings', { defaultProductLimit: null });
  expect((await shop.send('POST', '/products', NEW)).status).toBe(201);
});
