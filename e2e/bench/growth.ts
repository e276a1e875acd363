import { api, Download, type RouteDeclaration } from '../../shared/src/index';
import { send } from '../support/client';
import { pick } from '../support/pick';
import type { Shop } from '../support/trade';
import type { Catalogue } from './catalogue';
import { quantile, round, type Task } from './load';
import { type Marketplace, withMarketplace } from './marketplace';
import { startMultiplying } from './multiply';
import { stockShops } from './shops';
import { completeSale, listPage, sampleListed, tasksOf } from './tasks';

const SIZES = [10_000, 100_000, 1_000_000];
const FIRST_SIZE = 10_000;
const REAL_ORDERS = 200;
const RARE_WORD = 'zeppelin';
const RARE_PRODUCTS = 30;
const TIME_PER_TASK_MS = 700;

/** Grows one marketplace in steps, and times each request on its own at every size. */
export async function benchGrowth({ make, searchWords }: Catalogue): Promise<void> {
  const table: Record<string, Record<string, number>> = {};
  await withMarketplace(async (market) => {
    const shop = pick(await stockShops(market, make(FIRST_SIZE)));
    const listed = await sampleListed(market);
    for (let count = 0; count < REAL_ORDERS; count += 1)
      await completeSale(market, [pick(listed).variantId]);
    await market.settle();
    const multiplier = await startMultiplying(market);
    for (let count = 0; count < RARE_PRODUCTS; count += 1) {
      const body = { title: `Toy ${RARE_WORD}`, variants: [{ price: 900 }] };
      await send(`${shop.url}/products`, { headers: shop.headers, body });
    }

    for (const size of SIZES) {
      console.log(`Growing to ${size} products and orders…`);
      await multiplier.growTo(size / FIRST_SIZE, size / REAL_ORDERS);
      const tasks = {
        ...(await buyerTasks(market, searchWords)),
        ...dashboardTasks(market, shop),
      };
      // The first size runs twice. Its first round only warms up the server.
      for (let rounds = size === FIRST_SIZE ? 2 : 1; rounds > 0; rounds -= 1) {
        for (const [name, task] of Object.entries(tasks)) {
          await market.settle();
          table[name] = { ...table[name], [size]: await medianOf(task) };
        }
      }
    }
  });
  for (const row of Object.values(table)) {
    row['×'] = round(Number(row[Math.max(...SIZES)]) / Number(row[FIRST_SIZE]));
  }
  console.log('\nGrowth: median response time in milliseconds, by number of products and orders.');
  console.table(table);
}

async function buyerTasks(
  market: Marketplace,
  searchWords: string[],
): Promise<Record<string, Task>> {
  const { search, ...tasks } = await tasksOf(market, searchWords);
  const get = (path: string): Promise<unknown> => send(`${market.url}/api/v1${path}`);
  const withFacets = (word: string): Promise<unknown> =>
    Promise.all([listPage(market, `q=${word}`), get(`/search/facets?q=${word}`)]);
  const listed = await sampleListed(market);
  const [oldest] = await market.sql<{ id: string }>(
    'select id from products order by id offset 100 limit 1',
  );
  const [category] = await market.sql<{ slug: string }>('select slug from categories limit 1');
  const lastPages = Buffer.from(JSON.stringify([0, oldest?.id])).toString('base64url');
  return {
    ...tasks,
    'list, among the last pages': () => listPage(market, `cursor=${lastPages}`),
    'list, by price': () => listPage(market, 'sort=price_asc'),
    'list, of a category': () => listPage(market, `category=${category?.slug}`),
    'related products': () => get(`/products/${pick(listed).productId}/related`),
    categories: () => get('/categories'),
    shops: () => get('/shops'),
    'search, common word': search,
    'search with facets, common word': () => withFacets(pick(searchWords)),
    'search with facets, rare word': () => withFacets(RARE_WORD),
    'facets of everything': () => get('/search/facets'),
  };
}

/** Every GET route of the two dashboards that has no required parameter. */
function dashboardTasks({ url, asOwner }: Marketplace, shop: Shop): Record<string, Task> {
  const tasks: Record<string, Task> = {};
  for (const [name, { query, response }] of Object.entries<RouteDeclaration>(api)) {
    const [, area, path] = /^GET (\/admin|\/sellers\/:sellerId)([^:]*)$/.exec(name) ?? [];
    if (!area || response === Download || query?.safeParse({}).success === false) continue;
    if (area === '/admin')
      tasks[`owner ${path}`] = () => send(`${url}/api/v1/admin${path}`, { headers: asOwner });
    else tasks[`shop ${path}`] = () => send(shop.url + path, shop);
  }
  return tasks;
}

async function medianOf(task: Task): Promise<number> {
  const times: number[] = [];
  const end = performance.now() + TIME_PER_TASK_MS;
  while (performance.now() < end) {
    const started = performance.now();
    await task();
    times.push(performance.now() - started);
  }
  return round(quantile(times, 0.5));
}
