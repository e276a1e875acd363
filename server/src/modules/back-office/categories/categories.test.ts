import { expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { lockRatings } from '../../engagement/reviews/ratings';

const market = useMarket();

let shop;
const list = async (category, more = {}) =>
  (await (shop ??= await market.shop()).list(1000, { category, ...more })).product;
const search = (q) => market.owner.all(`/admin/categories?q=${encodeURIComponent(q)}`, 2);
const at = async (path) => (await search(path)).find((category) => category.path === path);
const pathsIn = async (top) => (await search(top)).map(({ path }) => path);
const pathOf = async ({ id }) => (await shop.get(`/products/${id}`)).category?.path;
const setRate = (category, percent) =>
  market.owner.post('/admin/commission-rates', { category, percent });
const send = async (method, path, body?, step = '') =>
  market.owner.send(method, `/admin/categories/${(await at(path)).id}${step}`, body);
const merge = async (path, into) => send('POST', path, { intoId: (await at(into)).id }, '/merge');

async function found(query) {
  await market.settle();
  return (await market.guest().get(`/products?${query}`)).data.map(({ id }) => id);
}

test('the tree is read a level at a time, with counts and commission', async () => {
  await list('Garden');
  await list('Garden > Pots > Clay', { status: 'draft' });
  await setRate('Garden', 7);
  const garden = await at('Garden');
  expect(garden).toMatchObject({
    subcategories: 1,
    ownProducts: 1,
    products: 2,
    ownCommission: 7,
    inheritedCommission: 10,
  });
  expect(await market.owner.all('/admin/categories')).toEqual([garden]);
  expect(await market.owner.all(`/admin/categories?parentId=${garden.id}`)).toMatchObject([
    { name: 'Pots', ownProducts: 0, products: 1, ownCommission: null, inheritedCommission: 7 },
  ]);
});

test("sellers are offered what the owner adds, but not another's drafts", async () => {
  await list('Music > Unreleased', { status: 'draft' });
  const parentId = (await at('Music')).id;
  await market.owner.post('/admin/categories', { name: ' Sheet   music ', parentId });
  expect((await shop.seller.get('/category-paths?q=music')).data).toEqual(['Music > Sheet music']);

  const add = (name) => market.owner.send('POST', '/admin/categories', { name, parentId });
  expect((await add('SHEET MUSIC')).body.code).toBe('already_exists');
  expect((await add('A > B')).body.errors[0].path).toBe('name');
});

test('a new name reaches the paths under it and the search, and old links lead to it', async () => {
  const product = await list('Crockery > Cups');
  const { body } = await send('PATCH', 'Crockery', { name: 'Tableware' });
  expect(await pathOf(product)).toBe('Tableware > Cups');
  expect([await found('q=tableware'), await found('q=crockery')]).toEqual([[product.id], []]);

  expect(body.slug).toBe('tableware');
  expect((await market.guest().get('/categories/crockery')).slug).toBe('tableware');
  expect(await found('category=crockery')).toEqual([product.id]);
  expect((await send('PATCH', 'Tableware', { name: 'TableWare' })).body.slug).toBe('tableware');
});

test('a move takes along its subcategories and its rate', async () => {
  const product = await list('Lamps > Desk');
  await list('House');
  await setRate('Lamps', 4);
  await send('PATCH', 'Lamps', { parentId: (await at('House')).id });
  expect(await found('category=house')).toContain(product.id);
  expect((await at('House > Lamps > Desk')).inheritedCommission).toBe(4);

  await send('PATCH', 'House > Lamps', { parentId: null });
  expect(await pathOf(product)).toBe('Lamps > Desk');
  expect(await found('category=house')).not.toContain(product.id);
});

test('nothing goes into itself, beside its namesake or too deep', async () => {
  await list('Loop > Inner');
  await list('Other > Loop');
  await list('D1 > D2 > D3 > D4 > D5 > D6 > D7');
  const moveUnder = async (path) => send('PATCH', 'Loop', { parentId: (await at(path)).id });
  const refusals = [
    [await moveUnder('Loop'), 'moved into itself'],
    [await moveUnder('Loop > Inner'), 'moved into itself'],
    [await moveUnder('Other'), 'already exists'],
    [await moveUnder('D1 > D2 > D3 > D4 > D5 > D6 > D7'), 'up to 8 levels deep'],
    [await merge('Loop', 'Loop'), 'into itself'],
    [await merge('Loop', 'Loop > Inner'), 'into itself'],
    [await send('PATCH', 'Loop', { parentId: 'cat_none' }), 'Category not found'],
  ];
  for (const [{ body }, reason] of refusals) expect(body.detail).toContain(reason);
});

test('two moves at once cannot make a circle', async () => {
  await list('Hen');
  await list('Egg');
  const [hen, egg] = [await at('Hen'), await at('Egg')];
  const answers = await Promise.all([
    market.owner.send('PATCH', `/admin/categories/${hen.id}`, { parentId: egg.id }),
    market.owner.send('PATCH', `/admin/categories/${egg.id}`, { parentId: hen.id }),
  ]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
});

test('a product that is saved during a rename does not bring the old name back', async () => {
  const product = await list('Round 0');
  const { id } = await at('Round 0');
  for (let round = 1; round <= 8; round += 1) {
    await Promise.all([
      market.owner.patch(`/admin/categories/${id}`, { name: `Round ${round}` }),
      shop.patch(`/products/${product.id}`, { title: `Title ${round}` }),
    ]);
  }
  expect(await pathsIn('Round')).toEqual(['Round 8']);
});

test("a merge waits for a change to its products' ratings", async () => {
  const [first, second] = [await list('Rugs > Jute'), await list('Rugs')];
  await list('Mats > Jute');
  // This puts the first one's row behind the second's.
  await shop.patch(`/products/${first.id}`, { title: 'Runner' });
  await market.settle();
  let merging;
  await market.deps.db.transaction(async (tx) => {
    await lockRatings(tx, [first.id]);
    merging = merge('Rugs', 'Mats');
    await market.untilBlocked();
    await lockRatings(tx, [second.id]);
  });
  expect((await merging).status).toBe(200);
});

test('a merge joins namesakes, and leaves the rate of the one that stays', async () => {
  const products = [await list('Yarn'), await list('Yarn > wool'), await list('Yarn > Silk')];
  await list('Fibre > Wool');
  await setRate('Yarn', 3);
  await send('PATCH', 'Yarn', { name: 'Yarns' });

  expect((await merge('Yarns', 'Fibre')).body).toMatchObject({ products: 4, ownCommission: null });
  expect(await Promise.all(products.map(pathOf))).toEqual([
    'Fibre',
    'Fibre > Wool',
    'Fibre > Silk',
  ]);
  expect((await at('Fibre > Silk')).ownCommission).toBe(3);
  expect(await found('q=fibre')).toHaveLength(4);
  for (const slug of ['yarn', 'yarns'])
    expect((await market.guest().get(`/categories/${slug}`)).slug).toBe('fibre');
});

test('what a deleted category held moves up, even into its own place', async () => {
  const [own, deepest] = [await list('Toys > Kits'), await list('Toys > Kits > Kits > Kits')];
  await send('DELETE', 'Toys > Kits');
  expect([await pathOf(own), await pathOf(deepest)]).toEqual(['Toys', 'Toys > Kits > Kits']);

  await setRate('Toys', 2);
  await setRate('Toys > Kits', 6);
  await send('DELETE', 'Toys');
  expect([await pathOf(own), await pathOf(deepest)]).toEqual([undefined, 'Kits > Kits']);
  expect((await at('Kits')).ownCommission).toBe(6);
  expect(await found('q=toys')).toEqual([]);
});
