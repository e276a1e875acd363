import account from './account.json';
import admin from './admin.json';
import auth from './auth.json';
import books from './books.json';
import cart from './cart.json';
import catalogue from './catalogue.json';
import checkout from './checkout.json';
import conversations from './conversations.json';
import coupons from './coupons.json';
import dashboard from './dashboard.json';
import disputes from './disputes.json';
import downloads from './downloads.json';
import favourites from './favourites.json';
import home from './home.json';
import imports from './imports.json';
import insight from './insight.json';
import listing from './listing.json';
import moderation from './moderation.json';
import orders from './orders.json';
import payouts from './payouts.json';
import problems from './problems.json';
import product from './product.json';
import products from './products.json';
import refunds from './refunds.json';
import returns from './returns.json';
import reviews from './reviews.json';
import sales from './sales.json';
import security from './security.json';
import seller from './seller.json';
import shipping from './shipping.json';
import site from './site.json';
import subscriptions from './subscriptions.json';
import tax from './tax.json';
import team from './team.json';
import transfers from './transfers.json';
import ui from './ui.json';
import variants from './variants.json';
import words from './words.json';

export default {
  account,
  admin,
  auth,
  books,
  cart,
  catalogue,
  checkout,
  conversations,
  coupons,
  dashboard,
  disputes,
  downloads,
  favourites,
  home,
  imports,
  insight,
  listing,
  moderation,
  orders,
  payouts,
  problems,
  product,
  products,
  refunds,
  returns,
  reviews,
  sales,
  security,
  seller,
  shipping,
  site,
  subscriptions,
  tax,
  team,
  transfers,
  ui,
  variants,
  words,
};
