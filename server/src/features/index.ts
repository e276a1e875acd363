import type { Feature } from '../infra/feature';
import { cart } from './cart/feature';
import { catalogue } from './catalogue/feature';
import { checkout } from './checkout/feature';
import { discovery } from './discovery/feature';
import { disputes } from './disputes/feature';
import { downloads } from './downloads/feature';
import { fulfilment } from './fulfilment/feature';
import { imports } from './imports/feature';
import { marketplace } from './marketplace/feature';
import { orders } from './orders/feature';
import { payouts } from './payouts/feature';
import { pricing } from './pricing/feature';
import { reconciliation } from './reconciliation/feature';
import { refunds } from './refunds/feature';
import { reports } from './reports/feature';
import { returns } from './returns/feature';
import { sellers } from './sellers/feature';
import { settlement } from './settlement/feature';
import { subscriptions } from './subscriptions/feature';

/** The features that have routes, jobs or Stripe events of their own. */
export const FEATURES: Feature[] = [
  marketplace,
  sellers,
  catalogue,
  discovery,
  imports,
  pricing,
  orders,
  cart,
  settlement,
  subscriptions,
  checkout,
  fulfilment,
  refunds,
  returns,
  disputes,
  downloads,
  payouts,
  reports,
  reconciliation,
];
