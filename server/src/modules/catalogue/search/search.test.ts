import { beforeAll, expect, test } from '@jest/globals';
import { sql } from 'drizzle-orm';
import { useMarket } from '../../../../test/market';
import { hasWords } from './text-query';

const market = useMarket();
const get = (path, query) => market.guest().get(`${path}?${new URLSearchParams(query)}`);
const titles = async (query) => (await get('/products', query)).data.map(({ title }) => title);
let kiln;
let forge;

beforeAll(async () => {
  [kiln, forge] = [
    await market.shop({ name: 'Atelier Émile' }),
    await market.shop({ name: 'Forge' }),
  ];
  const add = (shop, title, price, { stock, ...more } = {}) =>
    shop.post('/products', { title, variants: [{ price, stock }], ...more });
  await add(kiln, 'Crème brûlée ramekin', 900, {
    category: 'Home > Table > Dishes',
    tags: ['baking'],
  });
  await add(kiln, 'Blue mug', 1800, { category: 'Home > Table', stock: 0 });
  await add(kiln, 'Teapot', 6000, { category: 'Home > Table', description: 'Pours into a mug.' });
  await add(kiln, 'Green tea for two', 1200, { category: 'Pantry' });
  await add(kiln, '常滑焼の急須 ティーポット', 7000);
  await add(kiln, '手工陶瓷茶杯', 2000);
  await add(kiln, 'Secret zeppelin', 100, { status: 'draft' });
  await add(forge, 'Baking knives', 12_000, { category: 'Home > Kitchen' });
  await add(forge, 'Fig T-shirt', 2500, { tags: ['berry'] });
  await add(forge, 'Großer Smørrebrød-Spieß', 300);
  await forge.list(500, { title: 'Ведро', sku: 'VD-77', barcode: '4006381333931' });
});

test.each([
  ['CREME BRULEE', ['Crème brûlée ramekin']],
  ['grosser smorrebrod', ['Großer Smørrebrød-Spieß']],
  ['ramekins', ['Crème brûlée ramekin']],
  ['knife', ['Baking knives']],
  ['berries', ['Fig T-shirt']],
  ['tshirt', ['Fig T-shirt']],
  ['ramek', ['Crème brûlée ramekin']],
  ['the ramekin with creme', ['Crème brûlée ramekin']],
  ['emile dishes', ['Crème brûlée ramekin']],
  ['vd-77', ['Ведро']],
  ['4006381333931', ['Ведро']],
  ['急須', ['常滑焼の急須 ティーポット']],
  ['ﾃｨｰﾎﾟｯﾄ', ['常滑焼の急須 ティーポット']],
  ['てぃーぽっと', ['常滑焼の急須 ティーポット']],
  ['茶', ['手工陶瓷茶杯']],
  ['陶瓷 茶杯', ['手工陶瓷茶杯']],
  ['陶瓷杯', ['手工陶瓷茶杯']],
  ['急須茶', []],
  ['vd77', ['Ведро']],
  // A title beats a tag or a description, and a whole word beats the start of one.
  ['mug', ['Blue mug', 'Teapot']],
  ['baking', ['Baking knives', 'Crème brûlée ramekin']],
  ['tea', ['Green tea for two', 'Teapot']],
])('%s finds %j', async (q, expected) => {
  expect([await titles({ q }), (await get('/search/facets', { q })).correctedTo]).toEqual([
    expected,
    null,
  ]);
});

test.each([
  ['ramekn', 'ramekin'],
  ['rammekin', 'ramekin'],
  ['ramiken', null],
  ['ramekns', 'ramekin'],
  ['teapto', 'teapot'],
  ['teaptos', 'teapot'],
  ['rame kin', 'ramekin'],
  ['greentea', 'green tea'],
  ['blue mig', 'blue mug'],
  ['bleu mgu', 'blue mug'],
  ['видро', 'ведро'],
  ['zepelin', null],
  ['xylophone', null],
])('%s is read as %s', async (q, correctedTo) => {
  expect((await get('/search/facets', { q })).correctedTo).toBe(correctedTo);
  expect(await titles({ q })).toEqual(correctedTo ? await titles({ q: correctedTo }) : []);
});

test('each facet counts what choosing it would show', async () => {
  const filters = { category: 'home', inStock: 'true', maxPrice: '10000' };
  const facets = await get('/search/facets', filters);
  expect(facets).toMatchObject({
    total: 2,
    inStock: 2,
    trail: [{ name: 'Home' }],
    categories: [{ slug: 'home-table', count: 2 }],
    shops: [{ slug: 'atelier-emile', count: 2 }],
    prices: [
      { min: 0, max: 4999, count: 1 },
      { min: 5000, max: 9999, count: 1 },
      { min: 10_000, max: null, count: 1 },
    ],
  });

  const all = await get('/search/facets', {});
  const choices = [
    ...all.categories.map(({ slug, count }) => [{ category: slug }, count]),
    ...all.shops.map(({ slug, count }) => [{ shop: slug }, count]),
    ...all.prices.map(({ min, max, count }) => [{ minPrice: min, maxPrice: max ?? '' }, count]),
    [{ inStock: true }, all.inStock],
  ];
  expect([all.total, all.inStock, choices.length]).toEqual([10, 9, 10]);
  for (const [choice, count] of choices)
    expect([choice, (await titles(choice)).length]).toEqual([choice, count]);
  expect((await get('/search/facets', { shop: 'forge' })).shops.map(({ count }) => count)).toEqual([
    4, 6,
  ]);
});

test('very many matches are counted in a sample, and a small shop still exactly', async () => {
  // Each of these is in the sample, and so stands for 64.
  await market.sql(`insert into products (id, seller_id, slug, title, tags, option_names, search, created_at, updated_at)
    select 'prod_many' || n || '00', seller_id, 'many-' || n, title, tags, option_names, 'spade', now(), now()
    from products, generate_series(1, 400) n where title = 'Baking knives'`);
  const [many, few] = [
    await get('/search/facets', { q: 'spade' }),
    await get('/search/facets', { shop: 'atelier-emile' }),
  ];
  await market.sql(`delete from products where id like 'prod_many%'`);

  expect(many).toMatchObject({ isEstimate: true, total: 25_600, shops: [{ count: 25_600 }] });
  expect(few).toMatchObject({
    isEstimate: false,
    total: 6,
    shops: [{ count: 6 }, { name: 'Forge' }],
  });
});

test('the chosen shop is named even where it has nothing', async () => {
  expect((await get('/search/facets', { shop: 'forge', q: 'mug' })).shops).toMatchObject([
    { name: 'Forge', count: 0 },
    { count: 2 },
  ]);
});

test('suggestions name products, categories and shops', async () => {
  expect(await get('/search/suggestions', { q: 'tab' })).toMatchObject({
    products: [{}, {}, {}],
    categories: [{ path: 'Home > Table' }],
    shops: [],
  });
  expect((await get('/search/suggestions', { q: 'emil' })).shops).toMatchObject([
    { name: 'Atelier Émile' },
  ]);
  expect(await get('/search/suggestions', { q: '?!' })).toMatchObject({
    products: [],
    categories: [],
  });
});

test('a category knows those above and under it', async () => {
  expect(await market.guest().get('/categories/home-table')).toMatchObject({
    trail: [{ slug: 'home' }, { slug: 'home-table' }],
    children: [{ path: 'Home > Table > Dishes' }],
  });
  const paths = async (query) =>
    (await market.guest().all(`/categories?${query}`, 1)).map(({ path }) => path);
  expect(await paths('')).toEqual(['Home', 'Pantry']);
  expect(await paths('depth=all&q=tab')).toEqual(['Home > Table', 'Home > Table > Dishes']);
});

test('related products share the most with it, and can be bought', async () => {
  const related = (await market.guest().get('/products/creme-brulee-ramekin/related')).data.map(
    ({ title }) => title,
  );
  expect(related.slice(0, 2)).toEqual(['Baking knives', 'Teapot']);
  expect(related.filter((title) => /ramekin|mug|zeppelin|Fig/.test(title))).toEqual([]);
});

test('the sitemap lists what is on sale', async () => {
  const { starts } = await market.guest().get('/sitemap');
  const { products } = await market.guest().get(`/sitemap/${starts[0]}`);
  const onSale = await market.guest().all('/products');
  expect([starts.length, products.map(({ slug }) => slug)]).toEqual([
    1,
    onSale.map(({ slug }) => slug).reverse(),
  ]);
});

test('favourites are a person’s own, count once, and hide what is off sale', async () => {
  const [buyer, other] = [await market.person(), await market.person()];
  const [a, b] = [(await kiln.list(100)).product.id, (await kiln.list(100)).product.id];
  for (const id of [b, a, a]) await buyer.call('PUT', `/favourites/${id}`);
  await other.call('DELETE', `/favourites/${a}`);
  expect((await buyer.all('/favourites', 1)).map(({ id }) => id)).toEqual([a, b]);

  await kiln.send('DELETE', `/products/${a}`);
  expect(await buyer.call('DELETE', `/favourites/${b}`)).toEqual({ productIds: [] });
  expect((await other.send('PUT', `/favourites/${a}`)).status).toBe(404);
});

test("a shop's products are found by its new name", async () => {
  await forge.patch('', { name: 'Smithy' });
  await market.settle();
  expect([await titles({ q: 'smithy knife' }), await titles({ q: 'forge' })]).toEqual([
    ['Baking knives'],
    [],
  ]);
});

test('words and their neighbours are looked up in indexes', async () => {
  const plans = await market.deps.db.transaction(async (tx) => {
    await tx.execute(sql`set local enable_seqscan = off`);
    return [
      await tx.execute(sql`explain select from products where ${hasWords(['blue', 'mug'])}`),
      await tx.execute(sql`explain select from search_words where near && '{mug}'`),
    ];
  });
  expect(plans.map(({ rows }) => JSON.stringify(rows))).toEqual([
    expect.stringContaining('products_search_index'),
    expect.stringContaining('search_words_near_index'),
  ]);
});
