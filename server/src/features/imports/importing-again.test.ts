import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { useMarket } from '../../../test/market';

// Hooks run in the order of their definition, and this one must come before the market settles.
afterEach(() => market.skipBacklog());
const market = useMarket();
let shop;
beforeEach(async () => {
  shop = await market.shop({ outcome: null });
});

const sheet = (...rows) => ['SKU,Name,Price', ...rows].join('\n');
const shirts = (...rows) =>
  ['Handle,Title,Option1 Name,Option1 Value,Variant Price', ...rows].join('\n');
const shelf = async () =>
  (await shop.products()).map(({ title, variants }) => [
    title,
    ...variants.map(({ price }) => price),
  ]);

test('rows with one title keep to their own products when some move, change or go', async () => {
  await shop.import(sheet(',Fern,1', ',Fern,2', ',Fern,3', ',Moss,4'));
  const run = await shop.import(sheet(',Fern,3', ',Ivy,9', ',fern,2.50', ',Fern,1'));
  expect(run.products).toEqual({ created: 1, updated: 1, unchanged: 2 });
  expect(await shelf()).toEqual([
    ['Fern', 100],
    ['fern', 250],
    ['Fern', 300],
    ['Moss', 400],
    ['Ivy', 900],
  ]);
});

test('a SKU follows a new title in the same list, but not into another', async () => {
  await shop.import(sheet('1,Mugg,5', '2,Cup,6', '3,Bowl,7'));
  await shop.import(sheet('1,Mug,5', '2,Cup,6', '3,Bowl,7'));
  await shop.import(sheet('1,Spade,20', '2,Rake,21'));
  expect(await shelf()).toEqual([
    ['Mug', 500],
    ['Cup', 600],
    ['Bowl', 700],
    ['Spade', 2000],
    ['Rake', 2100],
  ]);
});

test('it touches neither what was listed by hand nor another shop', async () => {
  const other = await market.shop({ outcome: null });
  await other.import(sheet('1,Mug,5'));
  await shop.list(900, { title: 'Mug', sku: '1' });
  await shop.import(sheet('1,Mug,6'));
  expect(await shelf()).toEqual([
    ['Mug', 900],
    ['Mug', 600],
  ]);
  expect((await other.products())[0].variants[0].price).toBe(500);
});

test('what the file has no column for stays as the seller set it', async () => {
  await shop.import(sheet('1,Mug,5'));
  const [{ id, variants }] = await shop.products();
  const large = { title: 'Large', price: 900 };
  const own = { description: 'Blue', tags: ['gift'], status: 'draft' };
  await shop.patch(`/products/${id}`, {
    ...own,
    variants: [large, { id: variants[0].id, price: 500, stock: 7 }],
  });

  await shop.import(sheet('1,Mug,6'));
  expect(await shop.products()).toMatchObject([
    { ...own, variants: [large, { id: variants[0].id, price: 600, stock: 7 }] },
  ]);
});

test('variants keep their ids; one goes when its row does, but not when its row is faulty', async () => {
  await shop.import(shirts('tee,Tee,Size,S,10', 'tee,,,M,11', 'tee,,,L,12'));
  const [small, medium] = (await shop.products())[0].variants;

  await shop.import(shirts('tee,Shirt,Size,S,10', 'tee,,,M,eleven', 'tee,,,L,13'));
  expect(await shelf()).toEqual([['Shirt', 1000, 1100, 1300]]);
  await shop.import(shirts('tee,Shirt,Size,M,11', 'tee,,,S,10'));
  expect((await shop.products())[0].variants).toEqual([medium, small]);
});

test('an archived product does not come back on sale unasked', async () => {
  await shop.import(sheet('1,Mug,5'));
  await shop.send('DELETE', `/products/${(await shop.products())[0].id}`);
  const { warnings } = await shop.import(sheet('1,Mug,5'));
  expect([await shelf(), warnings.at(-1)]).toEqual([
    [],
    { row: 2, message: expect.stringContaining('archived') },
  ]);
});

test('the same file sent twice at once doubles nothing', async () => {
  const file = sheet(...Array.from({ length: 600 }, (_row, n) => `,Seed ${n % 200},1`));
  const runs = await Promise.all([shop.import(file), shop.import(file)]);
  expect(runs.map(({ products }) => products.created).sort()).toEqual([0, 600]);
});
