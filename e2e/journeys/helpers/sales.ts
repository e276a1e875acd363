// Sales made through the API, for journeys about what sellers and the owner do with them.
import { expect } from '@playwright/test';
import type { Checkout, NewCheckout, Product, Seller, SettingsChange } from '../../../shared/src';
import { call, type Caller, listProduct, newEmail, openVerifiedShop } from './api';
import { CARDS } from './sandbox';

export const HOME = {
  name: 'Bea Buyer',
  line1: '12 Market Street',
  city: 'Portland',
  region: 'OR',
  postalCode: '97205',
  country: 'US',
};

/** A verified shop that sells a jug for 40.00. */
export async function openJugShop(seller: Caller): Promise<{ shop: Seller; jug: Product }> {
  const shop = await openVerifiedShop(seller);
  const variants = [{ price: 4000, sku: 'JUG-1' }];
  return { shop, jug: await listProduct(seller, shop, { title: 'Jug', variants }) };
}

export function checkOut(
  buyer: Caller,
  products: Product[],
  choices: NewCheckout = {},
): Promise<Checkout> {
  const items = products.map(({ variants }) => ({ variantId: variants[0]?.id, quantity: 1 }));
  const body = { items, email: newEmail(), shippingAddress: HOME, ...choices };
  return call(buyer, 'POST /v1/checkouts', body);
}

/** Checks out and pays. Returns the order page's path, including the guest's access token. */
export async function buy(
  buyer: Caller,
  products: Product[],
  card = CARDS.good,
  quantity = 1,
): Promise<string> {
  const items = products.map(({ variants }) => ({ variantId: String(variants[0]?.id), quantity }));
  const { url, orderId, orderToken } = await checkOut(buyer, products, { items });
  await buyer.request.post(String(url), { form: { card }, maxRedirects: 0 });
  const order = await buyer.request.post(`/api/v1/orders/${orderId}/refresh`, {
    headers: { origin: String(process.env.E2E_BASE_URL), 'order-token': String(orderToken) },
  });
  expect(await order.json()).toMatchObject({ status: 'paid' });
  return `/orders/${orderId}?token=${orderToken}`;
}

export function changeSettings(owner: Caller, change: SettingsChange): Promise<unknown> {
  return call(owner, 'PATCH /v1/admin/settings', change);
}
