import type { Checkout } from '../../shared/src/index';
import { getJson, HttpError, send, signIn } from '../support/client';
import { pick } from '../support/pick';
import { listService, type Shop } from '../support/trade';
import { OWNER, type Rig } from './rig';

export interface Releases {
  /** Releases the newest hold, in one of three ways. Returns its id if that was confirmed. */
  release: () => Promise<string | undefined>;
  /** Leaves a shop owing commission, which its next release or sale repays. */
  sellOffline: () => Promise<void>;
  /** Leaves holds on most of the time, so that there are direct charges too. */
  switchHolds: () => Promise<unknown>;
}

/** Switches on holding funds, and returns the traffic that goes with it. */
export async function prepareReleases(
  { url, sql }: Rig,
  shops: Shop[],
  headers: Record<string, string>,
): Promise<Releases> {
  const api = `${url}/api/v1`;
  const owner = { ...(await signIn(url, 'sign-in', OWNER)), ...headers };
  const changeSettings = (body: object): Promise<unknown> =>
    send(`${api}/admin/settings`, { method: 'PATCH', headers: owner, body });
  await changeSettings({ holdsFunds: true, releaseAfterDays: 0, allowsBankTransfer: true });
  const offers = await Promise.all(
    shops.map(async (shop) => {
      const body = { bankDetails: 'Account 1' };
      await send(shop.url, { method: 'PATCH', headers: shop.headers, body });
      return { shop, variantId: await listService(shop, { price: 7777 }) };
    }),
  );

  async function release(): Promise<string | undefined> {
    const [hold] = await sql<Record<'id' | 'sellerId' | 'orderId' | 'token', string>>(
      `select holds.id, holds.seller_id as "sellerId", order_id as "orderId", token
      from holds join seller_orders using (id) join orders on orders.id = order_id
      where released_at is null order by holds.id desc limit 1`,
    );
    const shop = shops.find(({ id }) => id === hold?.sellerId);
    if (!hold || !shop) return undefined;
    const { id, orderId, token } = hold;
    const [path, caller, body] = pick([
      [`${api}/orders/${orderId}/parts/${id}/received`, { ...headers, 'order-token': token }, {}],
      [`${api}/admin/orders/${id}/release`, owner, {}],
      [`${shop.url}/orders/${id}/fulfilment`, shop.headers, { status: 'delivered' }],
    ] as const);
    try {
      await send(path, { headers: caller, body });
      return id;
    } catch (error) {
      // The owner has to wait while a refund is on its way.
      const mustWait = error instanceof HttpError && error.code === 'step_not_possible';
      if (mustWait && caller === owner) return undefined;
      throw error;
    }
  }

  async function sellOffline(): Promise<void> {
    const { shop, variantId } = pick(offers);
    const items = [{ variantId, quantity: 1 }];
    const { orderId } = await getJson<Checkout>(`${api}/checkouts`, {
      headers,
      body: { items, email: `${crypto.randomUUID()}@example.com`, paymentMethod: 'bank_transfer' },
    });
    const [placed] = await sql<{ id: string }>('select id from seller_orders where order_id = $1', [
      orderId,
    ]);
    await send(`${shop.url}/orders/${placed?.id}/mark-paid`, { headers: shop.headers, body: {} });
  }

  return {
    release,
    sellOffline,
    switchHolds: () => changeSettings({ holdsFunds: Math.random() < 0.75 }),
  };
}
