import type { Feature } from '../infra/feature';
import { accounts } from './accounts/feature';
import { addresses } from './addresses/feature';
import { apiKeys } from './api-keys/feature';
import { assistant } from './assistant/feature';
import { audit } from './audit/feature';
import { branding } from './branding/feature';
import { capabilities } from './capabilities/feature';
import { cart } from './cart/feature';
import { catalogue } from './catalogue/feature';
import { categories } from './categories/feature';
import { checkout } from './checkout/feature';
import { conversations } from './conversations/feature';
import { discovery } from './discovery/feature';
import { disputes } from './disputes/feature';
import { downloads } from './downloads/feature';
import { embed } from './embed/feature';
import { fulfilment } from './fulfilment/feature';
import { imports } from './imports/feature';
import { ledger } from './ledger/feature';
import { lookup } from './lookup/feature';
import { mail } from './mail/feature';
import { marketplace } from './marketplace/feature';
import { moderation } from './moderation/feature';
import { notifications } from './notifications/feature';
import { orders } from './orders/feature';
import { paymentLinks } from './payment-links/feature';
import { payouts } from './payouts/feature';
import { pricing } from './pricing/feature';
import { privacyFor } from './privacy/feature';
import { reconciliation } from './reconciliation/feature';
import { reference } from './reference/feature';
import { refunds } from './refunds/feature';
import { reminders } from './reminders/feature';
import { reports } from './reports/feature';
import { returns } from './returns/feature';
import { reviews } from './reviews/feature';
import { sellers } from './sellers/feature';
import { settlement } from './settlement/feature';
import { subscriptions } from './subscriptions/feature';
import { system } from './system/feature';
import { teams } from './teams/feature';
import { webhooks } from './webhooks/feature';

const BEFORE_PRIVACY: Feature[] = [
  marketplace,
  mail,
  accounts,
  branding,
  addresses,
  ledger,
  sellers,
  apiKeys,
  teams,
  webhooks,
  catalogue,
  discovery,
  imports,
  pricing,
  categories,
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
  conversations,
  reviews,
  moderation,
  notifications,
  reminders,
  paymentLinks,
  embed,
  assistant,
  capabilities,
  reference,
  reports,
  reconciliation,
  lookup,
  audit,
  system,
];

/** The features that have routes, jobs or Stripe events of their own. */
export const FEATURES: Feature[] = [...BEFORE_PRIVACY, privacyFor(BEFORE_PRIVACY)];
