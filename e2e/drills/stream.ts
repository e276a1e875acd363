import { setTimeout as sleep } from 'node:timers/promises';
import type { Refund } from '../../shared/src/index';
import { getJson, Refusal, send } from '../support/client';
import { pick } from '../support/pick';
import { buy, list, openVerifiedShop, type Shop, signUp } from '../support/trade';
import { waitUntil } from '../support/wait';
import type { Rig } from './rig';

export const SCARCE_STOCK = 3;

/** As a browser would after a pause: a kept connection can be closed just as it is used. */
const FRESH = { connection: 'close' };

/** What buyers and sellers were told. The books are held against this afterwards. */
export interface Told {
  paidOrders: string[];
  refunds: string[];
  renewals: number;
  requests: number;
  /** Such as "sale: stripe_unavailable", with how often. */
  failures: Map<string, number>;
}

export interface Stream {
  shops: Shop[];
  told: Told;
  stop: () => Promise<void>;
}

/** Browsing, sales, refunds and renewals, until it is stopped. */
export async function startStream(rig: Rig): Promise<Stream> {
  const { url, sql } = rig;
  const shops = await Promise.all([1, 2, 3].map(() => openVerifiedShop(url)));
  const plenty = await Promise.all(shops.map((shop) => list(shop, { price: 4999 })));
  const listScarce = (): Promise<string> =>
    list(withFresh(pick(shops)), { price: 2550, stock: SCARCE_STOCK });
  let scarce = await listScarce();
  const subscriptions = await subscribe(rig, shops);
  const told: Told = { paidOrders: [], refunds: [], renewals: 0, requests: 0, failures: new Map() };

  async function sell(): Promise<void> {
    try {
      const { orderId } = await buy(
        url,
        [...new Set([pick(plenty), pick([...plenty, scarce, scarce])])],
        { headers: FRESH },
      );
      told.paidOrders.push(String(orderId));
    } catch (error) {
      if (!(error instanceof Refusal && error.code === 'out_of_stock')) throw error;
      scarce = await listScarce();
    }
  }

  async function refund(): Promise<void> {
    const shop = withFresh(pick(shops));
    const [sale] = await sql<{ id: string }>(
      `select id from seller_orders where seller_id = $1 and paid_at is not null and refunded < 1000
      order by id desc limit 1`,
      [shop.id],
    );
    if (!sale) return;
    const call = { headers: shop.headers, body: { amount: 333 } };
    told.refunds.push((await getJson<Refund>(`${shop.url}/orders/${sale.id}/refunds`, call)).id);
  }

  async function renew(): Promise<void> {
    await rig.stripe(`/sandbox/subscriptions/${pick(subscriptions)}/renew`, { body: {} });
    told.renewals += 1;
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
      told.requests += 1;
      await task().catch((error: NodeJS.ErrnoException) => {
        const kind = `${name}: ${error.code ?? error.message}`;
        told.failures.set(kind, (told.failures.get(kind) ?? 0) + 1);
      });
    }
  }
  const running = Promise.all([
    repeat('sale', sell, 500),
    repeat('sale', sell, 500),
    repeat('refund', refund, 1000),
    repeat('renewal', renew, 2000),
    repeat('browsing', browse, 400),
  ]);
  return {
    shops,
    told,
    async stop() {
      isRunning = false;
      await running;
    },
  };
}

function withFresh(shop: Shop): Shop {
  return { ...shop, headers: { ...shop.headers, ...FRESH } };
}

/** Answers Stripe's ids. */
async function subscribe({ url, sql }: Rig, shops: Shop[]): Promise<string[]> {
  const headers = await signUp(url);
  for (const shop of shops)
    await buy(url, [await list(shop, { price: 1999, interval: 'month' })], { headers });
  const read = (): Promise<{ id: string }[]> =>
    sql('select stripe_subscription_id as id from subscriptions');
  await waitUntil('the subscriptions', async () => (await read()).length === shops.length);
  return (await read()).map(({ id }) => id);
}
