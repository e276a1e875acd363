// A recording is a backup, and a file of JSON lines: first who is who, then each request that was
// made just before the backup, with its answer.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startReplica } from '../../instance';
import { Market } from '../../market';
import { Purchase } from '../../purchase';
import { backUpMarket, restoreMarket } from '../../restored';
import { Shop } from '../../shop';
import { setClock } from './clock';

const authSecret = 'the secret of a marketplace that is only a test';
const MONTH = '2025-06';
const [TRADED_AT, RESTORED_AT] = [`${MONTH}-10T12:00:00Z`, `${MONTH}-10T12:10:00Z`];

const pathOf = (connectMode) => fileURLToPath(new URL(connectMode, import.meta.url));
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));

export async function recordIfMissing(connectMode, trade) {
  const path = pathOf(connectMode);
  if (existsSync(`${path}.zip`)) return;
  const resetClock = setClock(TRADED_AT);
  const market = new Market();
  await market.start({ authSecret, connectMode });
  const buyer = await market.person();
  const { shops, sold, disputes } = await trade(market, buyer);
  for (const shop of Object.values(shops))
    shop.key = await shop.post('/api-keys', { name: 'Kept' });
  await market.settle();

  const given = {
    buyerEmail: buyer.email,
    shops: mapValues(shops, ({ record: { id, stripeAccountId }, key: { secret } }) => ({
      record: { id, stripeAccountId },
      secret,
    })),
    sold: mapValues(sold, ({ orderId, orderToken, url }) => ({ orderId, orderToken, url })),
    disputes,
  };
  const people = await meet(market, given);
  const lines = [given];
  for (const request of await listRequests(people))
    lines.push({ ...request, answer: await people.ask(request) });
  writeFileSync(`${path}.jsonl`, lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
  await backUpMarket(market, `${path}.zip`);
  await market.stop();
  resetClock();
}

/** Restores it minutes after it was made. No job runs, so nothing changes, until `startJobs`. */
export async function restoreRecording(connectMode) {
  const path = pathOf(connectMode);
  const [given, ...requests] = readFileSync(`${path}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const resetClock = setClock(RESTORED_AT);
  let market, worker;
  async function stop() {
    await worker?.stop();
    await market?.stop();
    resetClock();
  }
  async function startJobs() {
    worker = await startReplica({ ...market.settings, runsJobs: true });
    await market.retryJobs();
  }
  try {
    ({ market } = await restoreMarket(`${path}.zip`, { authSecret, connectMode, runsJobs: false }));
    return { market, requests, startJobs, stop, ...(await meet(market, given)) };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function meet(market, given) {
  const buyer = await market.signIn(given.buyerEmail);
  const shops = mapValues(
    given.shops,
    ({ record, secret }) => new Shop(market, market.program({ secret }), record),
  );
  // The sandbox has a new port each time.
  const purchaseAt = ({ orderId, orderToken, url }) =>
    new Purchase(market, buyer, {
      orderId,
      orderToken,
      url: url && market.settings.sandbox.apiUrl + new URL(url).pathname,
    });
  const callers = { buyer, owner: market.owner, ...shops };

  async function ask({ who, path, body }) {
    const response = await callers[who].send(body ? 'POST' : 'GET', path, body);
    if (!response.ok) throw new Error(`${who} ${path}: ${response.text}`);
    // A row is an object, so that it still matches when a column is added at its end.
    if (path.includes('.csv'))
      return response.text.split(/\r?\n/).map((row) => ({ ...row.split(',') }));
    return JSON.parse(response.text.replaceAll(/http:\/\/127\.0\.0\.1:\d+/g, ''));
  }
  const sold = mapValues(given.sold, purchaseAt);
  return { buyer, shops, sold, disputes: given.disputes, purchaseAt, ask };
}

async function listRequests({ shops }) {
  const [all, days] = ['limit=100', `from=${MONTH}-09&to=${MONTH}-11`];
  const ofBoth = [`/transfers?${all}`, `/disputes?${all}`, `/insights?${days}`];
  const gets = (who, paths) => paths.map((path) => ({ who, path }));
  const requests = [
    ...gets('buyer', [`/orders?${all}`, '/subscriptions']),
    ...gets(
      'owner',
      [...ofBoth, '/revenue', '/sellers', '/ledger/balances'].map((path) => `/admin${path}`),
    ),
  ];
  for (const [who, shop] of Object.entries(shops)) {
    const statements = ['', '/lines', '.csv'].map(
      (end) => `/statement${end}?month=${MONTH}${end === '/lines' ? `&${all}` : ''}`,
    );
    requests.push(...gets(who, [...ofBoth, ...statements, `/orders?${all}`, '/earnings']));
    for (const { id } of await shop.all('/orders')) {
      const path = `/orders/${id}/refunds`;
      const { amount, lines, shipping } = (await shop.get(path)).refundable;
      const previews = [
        amount > 0 && { amount: Math.ceil(amount / 3) },
        lines.length > 0 && { lines: [{ ...lines[0], quantity: 1 }] },
        shipping > 0 && { shipping: true },
        lines.length > 0 && { lines, shipping: shipping > 0 },
      ].filter(Boolean);
      requests.push(
        { who, path },
        ...previews.map((body) => ({ who, path: `${path}/preview`, body })),
      );
    }
  }
  return requests;
}
