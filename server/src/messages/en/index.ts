import accounts from './accounts.json';
import amounts from './amounts.json';
import cart from './cart.json';
import catalogue from './catalogue.json';
import checkout from './checkout.json';
import conversations from './conversations.json';
import discovery from './discovery.json';
import disputes from './disputes.json';
import downloads from './downloads.json';
import fields from './fields.json';
import fulfilment from './fulfilment.json';
import http from './http.json';
import imports from './imports.json';
import mail from './mail.json';
import moderation from './moderation.json';
import orders from './orders.json';
import payouts from './payouts.json';
import pricing from './pricing.json';
import reconciliation from './reconciliation.json';
import refunds from './refunds.json';
import reports from './reports.json';
import returns from './returns.json';
import reviews from './reviews.json';
import sellers from './sellers.json';
import settlement from './settlement.json';
import subscriptions from './subscriptions.json';
import teams from './teams.json';

export default {
  accounts,
  amounts,
  cart,
  catalogue,
  checkout,
  conversations,
  discovery,
  disputes,
  downloads,
  fields,
  fulfilment,
  http,
  imports,
  mail,
  moderation,
  orders,
  payouts,
  pricing,
  reconciliation,
  refunds,
  reports,
  returns,
  reviews,
  sellers,
  settlement,
  subscriptions,
  teams,
};
