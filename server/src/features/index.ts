import type { Feature } from '../infra/feature';
import { cart } from './cart/feature';
import { catalogue } from './catalogue/feature';
import { checkout } from './checkout/feature';
import { fulfilment } from './fulfilment/feature';
import { marketplace } from './marketplace/feature';
import { orders } from './orders/feature';
import { pricing } from './pricing/feature';
import { reports } from './reports/feature';
import { sellers } from './sellers/feature';
import { settlement } from './settlement/feature';
import { subscriptions } from './subscriptions/feature';

/** The features that have routes, jobs or Stripe events of their own. */
export const FEATURES: Feature[] = [
  marketplace,
  sellers,
  catalogue,
  pricing,
  orders,
  cart,
  settlement,
  subscriptions,
  checkout,
  fulfilment,
  reports,
];
