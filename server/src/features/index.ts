import type { Feature } from '../infra/feature';
import { catalogue } from './catalogue/feature';
import { checkout } from './checkout/feature';
import { marketplace } from './marketplace/feature';
import { orders } from './orders/feature';
import { reports } from './reports/feature';
import { sellers } from './sellers/feature';
import { settlement } from './settlement/feature';
import { subscriptions } from './subscriptions/feature';

/** The features that have routes, jobs or Stripe events of their own. */
export const FEATURES: Feature[] = [
  marketplace,
  sellers,
  catalogue,
  orders,
  settlement,
  subscriptions,
  checkout,
  reports,
];
