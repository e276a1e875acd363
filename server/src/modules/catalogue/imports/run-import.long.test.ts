import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { MAX_IMPORT_BYTES } from '@markethall/shared';
import { useMarket } from '../../../../test/market';
import { DAY } from '../../../infra/time';
import { keyOfImport } from './stored-file';

afterEach(() => market.skipBacklog());
// At full speed, sending the imported products to Stripe would compete with the tests.
const market = useMarket({ pauses: { betweenStripeRequests: 15 } });
let shop;
beforeEach(async () => {
  shop = await market.shop();
});

const seeds = (count) =>
  `Name,Price\n${Array.from({ length: count }, (_row, n) => `Seed ${n},1\n`).join('')}`;
const upload = (content, fields?) =>
  shop.seller.upload(`${shop.path}/imports`, Buffer.from(content), fields);
const countProducts = async () =>
  (await market.sql(`select count(*)::int from products where seller_id = '${shop.id}'`))[0].count;

test('a held file is previewed, told its columns, and started once', async () => {
  const { id, status } = await shop.import('Ware;Kosten;Rest\nTasse;4,50;3\nTeller;viel;1', {
    hold: 'true',
  });
  expect([status, await shop.post(`/imports/${id}/preview`)]).toMatchObject([
    'waiting',
    {
      obstacle: expect.stringContaining('Select the column'),
      headers: [{ name: 'Ware', samples: ['Tasse', 'Teller'] }, {}, {}],
    },
  ]);

  const columns = { title: 'Ware', price: 'kosten', stock: 'Rest' };
  expect(await shop.post(`/imports/${id}/preview`, { columns })).toMatchObject({
    obstacle: null,
    products: [{ title: 'Tasse', lowestPrice: 450, stock: 3 }],
    problems: [{ row: 3 }],
  });
  expect(await countProducts()).toBe(0);

  const starts = await Promise.all(
    [1, 2].map(() => shop.send('POST', `/imports/${id}/start`, { columns })),
  );
  expect(starts.map((response) => response.status).sort()).toEqual([200, 409]);
  expect(await shop.endOfImport({ id })).toMatchObject({
    status: 'done',
    products: { created: 1 },
  });
  expect((await shop.send('GET', `/imports/${id}/report.csv`)).text).toContain(
    '3,Left out,"""viel"" isn’t a valid price."',
  );
  expect(await market.deps.storage.open(keyOfImport(id))).toBeNull();
});

test("the report's headers are in its reader's language", async () => {
  const { id } = await shop.import('Name,Price\nMug,');
  const path = `${shop.path}/imports/${id}/report.csv`;
  const { text } = await shop.seller.send('GET', path, undefined, { 'accept-language': 'es' });
  expect(text).toMatch(/Fila,Resultado,Motivo\s+2,Omitida,/);
});

test('a failed import starts again with other choices', async () => {
  const failed = await shop.import('Name;Price\nStove;1.200');
  expect(failed).toMatchObject({ status: 'failed', problems: [{ row: 2 }] });
  await shop.post(`/imports/${failed.id}/start`, { decimalMark: 'comma' });
  expect(await shop.endOfImport(failed)).toMatchObject({
    status: 'done',
    problems: [],
    rows: { skipped: 0 },
  });
  expect((await shop.products())[0].variants[0].price).toBe(120_000);
});

test('bad choices name their field', async () => {
  for (const columns of ['Art', '{"colour":"Art"}']) {
    expect((await upload(seeds(1), { columns })).body.errors[0].path).toMatch(/^columns/);
  }
});

test('a file over a limit, or broken near its end, changes nothing', async () => {
  expect((await upload(Buffer.alloc(MAX_IMPORT_BYTES + 1))).body.detail).toBe(
    'This file is too large. The maximum size is 50 MB.',
  );
  const reasons = [];
  for (const file of [seeds(100_001), `${seeds(700)}"Cut off`])
    reasons.push(...(await shop.import(file)).problems);
  expect(reasons).toEqual([
    { row: 0, message: expect.stringContaining('up to 100,000 rows') },
    { row: 702, message: expect.stringContaining('no closing quote') },
  ]);
  expect([await countProducts(), await market.sql('select from import_rows')]).toEqual([0, []]);
});

test('it goes on from the last whole batch after a fault', async () => {
  await market.sql(
    `alter table products add constraint trip check (title <> 'Seed 450') not valid`,
  );
  const { body } = await upload(seeds(520));
  while ((await market.jobErrors()).length === 0) await market.skipBacklog();
  expect([await countProducts(), (await shop.get(`/imports/${body.id}`)).rows]).toEqual([
    400,
    { total: 520, done: 400, skipped: 0 },
  ]);

  await market.sql('alter table products drop constraint trip');
  const [run] = await Promise.all([
    shop.endOfImport(body).finally(market.skipBacklog),
    market.retryJobs(),
  ]);
  expect([run.products.created, await countProducts()]).toEqual([520, 520]);
});

test('rows of one product that lie batches apart come together, and many variants end a batch early', async () => {
  const rows = Array.from({ length: 900 }, (_row, n) => `p${n % 450},Seed,Size,${n},1`);
  const apart = await shop.import(
    ['Handle,Title,Option1 Name,Option1 Value,Variant Price', ...rows].join('\n'),
  );
  const values = `"${Array.from({ length: 700 }, (_value, n) => n).join()}"`;
  const wide = await shop.import(
    `TITLE,PRICE,VARIATION 1 VALUES\n${`Bead,1,${values}\n`.repeat(5)}`,
  );
  expect([apart, wide]).toMatchObject([
    { rows: { done: 900, skipped: 0 }, products: { created: 450 } },
    { rows: { done: 5 }, products: { created: 5 } },
  ]);
  const [{ count }] = await market.sql(
    `select count(*)::int from variants join products on products.id = product_id where seller_id = '${shop.id}'`,
  );
  expect(count).toBe(900 + 3500);
  await market.skipBacklog();
});

test('products reach Stripe through a spell of rate limiting, and sell meanwhile', async () => {
  await market.sandbox.faults({ failRequests: { path: '/v1/products', status: 429, count: 1 } });
  await shop.import(seeds(12));
  const last = (await shop.products()).at(-1);
  const purchase = await market.checkout([{ variantId: last.variants[0].id, quantity: 1 }]);
  await purchase.pay();

  expect(await purchase.status()).toBe('paid');
  expect(
    (await market.stripe.v1.products.list({ limit: 100 }, shop.account)).data.filter(
      ({ id }) => id.length > 25,
    ),
  ).toHaveLength(12);
});

test('after a month an import is forgotten, with its file', async () => {
  const { id } = await shop.import(seeds(1), { hold: 'true' });
  await market.runLater('imports.prune', 29 * DAY);
  expect(await shop.all('/imports')).toHaveLength(1);
  await market.runLater('imports.prune', 31 * DAY);
  expect([await shop.all('/imports'), await market.deps.storage.open(keyOfImport(id))]).toEqual([
    [],
    null,
  ]);
});
