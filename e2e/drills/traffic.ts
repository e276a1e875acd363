import { setTimeout as sleep } from 'node:timers/promises';
import type { Refund } from '../../shared/src/index';
import { getJson, HttpError, send } from '../support/client';
import { pick } from '../support/pick';
import { buy, listService, openVerifiedShop, type Shop, signUp } from '../support/trade';
import { waitUntil } from '../support/wait';
import { prepareReleases, type Releases } from './releases';
import type { Rig } from './rig';

export const SCARCE_STOCK = 3;

/** Opens a new connection, because a server that is stopping may close a reused one mid-request. */
const FRESH = { connection: 'close' };

/** The results that buyers and sellers saw. The audit compares these with the database. */
export interface Outcomes {
  paidOrders: string[];
  refunds: string[];
  renewals: number;
  /** The seller orders whose receipt, delivery or release was confirmed. */
  releases: Set<string>;
  requests: number;
  /** A count for each kind of failure, such as "sale: stripe_unavailable". */
  failures: Map<string, number>;
}

export interface TrafficOptions {
  holdsFunds?: boolean;
  sellsOffline?: boolean;
}

export interface Traffic {
  shops: Shop[];
  outcomes: Outcomes;
  stop: () => Promise<void>;
}

/** Generates page views, sales, refunds and renewals until it is stopped. */
export async function startTraffic(
  rig: Rig,
  { holdsFunds, sellsOffline }: TrafficOptions = {},
): Promise<Traffic> {
  const { url, sql } = rig;
  const shops = await Promise.all([1, 2, 3].map(() => openVerifiedShop(url)));
  const plenty = await Promise.all(shops.map((shop) => listService(shop, { price: 4999 })));
  const listScarce = (): Promise<string> =>
    listService(withFresh(pick(shops)), { price: 2550, stock: SCARCE_STOCK });
  let scarce = await listScarce();
  const subscriptions = await subscribe(rig, shops);
  const releases = holdsFunds && (await prepareReleases(rig, shops.map(withFresh), FRESH));
  const outcomes: Outcomes = {
    paidOrders: [],
    refunds: [],
    renewals: 0,
    releases: new Set(),
    requests: 0,
    failures: new Map(),
  };

  async function sell(): Promise<void> {
    try {
      const { orderId } = await buy(
        url,
        [...new Set([pick(plenty), pick([...plenty, scarce, scarce])])],
        { headers: FRESH },
      );
      outcomes.paidOrders.push(String(orderId));
    } catch (error) {
      // A restore can lose the product.
      const isGone =
        error instanceof HttpError && ['out_of_stock', 'product_unavailable'].includes(error.code);
      if (!isGone) throw error;
      scarce = await listScarce();
    }
  }

  // Not of offline sales: their commission would go back from available funds, and all are pending.
  async function refund(): Promise<void> {
    const shop = withFresh(pick(shops));
    const [sellerOrder] = await sql<{ id: string }>(
      `select seller_orders.id from seller_orders join payments on payments.id = payment_id
      where seller_id = $1 and status = 'paid' and flow <> 'offline' and refunded < 1000
      order by 1 desc limit 1`,
      [shop.id],
    );
    if (!sellerOrder) return;
    const call = { headers: shop.headers, body: { amount: 333 } };
    outcomes.refunds.push(
      (await getJson<Refund>(`${shop.url}/orders/${sellerOrder.id}/refunds`, call)).id,
    );
  }

  async function renew(): Promise<void> {
    await rig.stripe(`/sandbox/subscriptions/${pick(subscriptions)}/renew`, { body: {} });
    outcomes.renewals += 1;
  }

  async function release({ release: releaseOne }: Releases): Promise<void> {
    const id = await releaseOne();
    if (id) outcomes.releases.add(id);
  }

  const browse = (): Promise<unknown> =>
    send(url + pick(['/', '/api/v1/products', '/api/v1/products?q=lesson']), { headers: FRESH });

  let isRunning = true;
  async function repeat(
    name: string,
    task: () => Promise<unknown>,
    pauseMs: number,
  ): Promise<void> {
    for (; isRunning; await sleep(pauseMs * (0.5 + Math.random()))) {
      outcomes.requests += 1;
      await task().catch((error: NodeJS.ErrnoException) => {
        const kind = `${name}: ${error.code ?? error.message}`;
        outcomes.failures.set(kind, (outcomes.failures.get(kind) ?? 0) + 1);
      });
    }
  }
  const running = Promise.all([
    repeat('sale', sell, 500),
    repeat('sale', sell, 500),
    repeat('refund', refund, 1000),
    repeat('renewal', renew, 2000),
    repeat('browsing', browse, 400),
    ...(releases
      ? [
          repeat('release', () => release(releases), 600),
          repeat('setting', releases.switchHolds, 3000),
        ]
      : []),
    ...(releases && sellsOffline ? [repeat('offline sale', releases.sellOffline, 3000)] : []),
  ]);
  return {
    shops,
    outcomes,
    async stop() {
      isRunning = false;
      await running;
    },
  };
}

function withFresh(shop: Shop): Shop {
  return { ...shop, headers: { ...shop.headers, ...FRESH } };
}

/** Subscribes to a plan from each shop, and returns the Stripe subscription ids. */
async function subscribe({ url, sql }: Rig, shops: Shop[]): Promise<string[]> {
  const headers = await signUp(url);
  for (const shop of shops)
    await buy(url, [await listService(shop, { price: 1999, interval: 'month' })], { headers });
  const read = (): Promise<{ id: string }[]> =>
    sql('select stripe_subscription_id as id from subscriptions');
  await waitUntil('the subscriptions', async () => (await read()).length === shops.length);
  return (await read()).map(({ id }) => id);
}
