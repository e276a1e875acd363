// Shops that a journey sets up through the API, with no browser for the seller.
import type { APIRequest } from '@playwright/test';
import type { NewProduct, Product, Seller } from '../../../shared/src';
import { call, type Caller, listProduct, openVerifiedShop, unique } from './api';

export interface TestShop {
  shop: Seller;
  /** Calls a route under the shop's own path, such as `POST /coupons`, as its seller. */
  call: <Result>(route: string, data?: object) => Promise<Result>;
  list: (product: NewProduct) => Promise<Product>;
}

export async function openTestShop(requests: APIRequest, name: string): Promise<TestShop> {
  const seller = { request: await requests.newContext({ baseURL: process.env.E2E_BASE_URL }) };
  const shop = await openVerifiedShop(seller, unique(`${name} `));
  return {
    shop,
    call: (route, data) => call(seller, route.replace(' ', ` /v1/sellers/${shop.id}`), data),
    list: (product) => listProduct(seller, shop, product),
  };
}

export function addToCart(buyer: Caller, { variants }: Product, quantity = 1): Promise<unknown> {
  return call(buyer, 'POST /v1/cart/items', { variantId: variants[0]?.id, quantity });
}

/** A valid EAN-13 that no other shop has. */
export function newBarcode(): string {
  const digits = [2, ...crypto.getRandomValues(new Uint8Array(11))].map((byte) => byte % 10);
  const weighted = digits.reduce((total, digit, place) => total + digit * (place % 2 ? 3 : 1), 0);
  return [...digits, (10 - (weighted % 10)) % 10].join('');
}
