import type { z } from 'zod';
import { booksApi } from './books';
import { cartApi } from './cart';
import { checkoutApi } from './checkout';
import { couponsApi } from './coupons';
import { discoveryApi } from './discovery';
import { disputesApi } from './disputes';
import { downloadsApi } from './downloads';
import { fulfilmentApi } from './fulfilment';
import { importsApi } from './imports';
import { marketplaceApi } from './marketplace';
import { ordersApi } from './orders';
import { payoutsApi } from './payouts';
import { pricingApi } from './pricing';
import { productToolsApi } from './product-tools';
import { productsApi } from './products';
import { refundsApi } from './refunds';
import { reportsApi } from './reports';
import { returnsApi } from './returns';
import type { ParamNames } from './route';
import { sellersApi } from './sellers';
import { storefrontApi } from './storefront';
import { subscriptionsApi } from './subscriptions';
import { transfersApi } from './transfers';

export * from './books';
export * from './cart';
export * from './checkout';
export * from './coupons';
export * from './discovery';
export * from './disputes';
export * from './downloads';
export * from './fields';
export * from './fulfilment';
export * from './imports';
export * from './marketplace';
export * from './orders';
export * from './payouts';
export * from './pricing';
export * from './product-tools';
export * from './products';
export * from './refunds';
export * from './reports';
export * from './returns';
export * from './route';
export * from './sellers';
export * from './storefront';
export * from './subscriptions';
export * from './transfers';

/** Every route. The server's validation and guards, and the client's types, come from here. */
export const api = {
  ...marketplaceApi,
  ...sellersApi,
  ...productsApi,
  ...productToolsApi,
  ...importsApi,
  ...storefrontApi,
  ...discoveryApi,
  ...pricingApi,
  ...couponsApi,
  ...cartApi,
  ...ordersApi,
  ...transfersApi,
  ...checkoutApi,
  ...fulfilmentApi,
  ...subscriptionsApi,
  ...refundsApi,
  ...returnsApi,
  ...disputesApi,
  ...downloadsApi,
  ...payoutsApi,
  ...reportsApi,
  ...booksApi,
};

export type Api = typeof api;
export type RouteName = keyof Api;

type Parsed<Name extends RouteName, Part extends string> =
  Api[Name] extends Record<Part, infer Schema> ? z.output<Schema> : undefined;

export type RouteParams<Name extends RouteName> = Record<ParamNames<Name>, string>;
export type RouteQuery<Name extends RouteName> = Parsed<Name, 'query'>;
export type RouteBody<Name extends RouteName> = Parsed<Name, 'body'>;
export type RouteResponse<Name extends RouteName> = Parsed<Name, 'response'>;
