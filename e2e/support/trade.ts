// Selling and buying over plain HTTP, for scripts and tests that have no browser.
import { randomUUID } from 'node:crypto';
import type { Address, Checkout, Link, Order, Product, Seller } from '../../shared/src/index';
import { getJson, send, signIn } from './client';

export interface Shop extends Seller {
  /** The base URL of the shop's API routes. */
  url: string;
  /** Headers that authenticate as the shop's seller. */
  headers: Record<string, string>;
}

interface Buyer {
  /** Without a cookie header, the buyer is a new guest. */
  headers?: Record<string, string>;
  shippingAddress?: Address;
  card?: string;
}

export function signUp(origin: string): Promise<Record<string, string>> {
  const email = `${randomUUID()}@example.com`;
  return signIn(origin, 'sign-up', { name: 'Pat', email, password: 'a passphrase to trade' });
}

/** The shop is not verified with Stripe, so it cannot sell yet. */
export async function openShop(origin: string, name = 'Test shop'): Promise<Shop> {
  const headers = await signUp(origin);
  const body = { name, country: 'US' };
  const seller = await getJson<Seller>(`${origin}/api/v1/sellers`, { headers, body });
  return { ...seller, url: `${origin}/api/v1/sellers/${seller.id}`, headers };
}

export async function openVerifiedShop(origin: string, name?: string): Promise<Shop> {
  const shop = await openShop(origin, name);
  const { url, headers } = shop;
  const link = await getJson<Link>(`${url}/onboarding-link`, { headers, body: {} });
  await send(link.url, { body: new URLSearchParams({ outcome: 'verified' }) });
  await send(`${url}/refresh`, { headers, body: {} });
  return shop;
}

/** Lists a service, which needs no shipping address. Returns the id of its only variant. */
export async function listService({ url, headers }: Shop, variant: object): Promise<string> {
  const body = { title: 'Lesson', kind: 'service', variants: [variant] };
  const { variants } = await getJson<Product>(`${url}/products`, { headers, body });
  return String(variants[0]?.id);
}

/** Checks out and pays. The order shows as paid after Stripe's webhook, or after `refreshOrder`. */
export async function buy(
  origin: string,
  variantIds: string[],
  { headers, shippingAddress, card = '4242424242424242' }: Buyer = {},
): Promise<Checkout> {
  const items = variantIds.map((variantId) => ({ variantId, quantity: 1 }));
  const email = headers?.cookie ? undefined : `${randomUUID()}@example.com`;
  const checkout = await getJson<Checkout>(`${origin}/api/v1/checkouts`, {
    headers,
    body: { items, email, shippingAddress },
  });
  await send(String(checkout.url), { body: new URLSearchParams({ card }) });
  return checkout;
}

/** Syncs the order with Stripe, as the order page does when a guest returns from paying. */
export function refreshOrder(origin: string, { orderId, orderToken }: Checkout): Promise<Order> {
  return getJson(`${origin}/api/v1/orders/${orderId}/refresh`, {
    method: 'POST',
    headers: { 'order-token': String(orderToken) },
  });
}
