import { expect } from '@jest/globals';
import { unique } from '../shop';
import { sum } from './arithmetic';
import { Model } from './model';
import { OPERATIONS } from './operations';
import { priceOrder } from './prices';
import {
  CATEGORY_RATE,
  DEFAULT_RATE,
  MARKETPLACE_COUPONS,
  PRODUCTS,
  SHOP_COUPONS,
  SHOPS,
} from './terms';

/** A marketplace, its model, and what the operations have made so far. */
export class World {
  shops = [];
  coupons = [];
  sales = [];
  refunds = [];
  disputes = [];
  subscriptions = [];
  counts = {};

  constructor(
    readonly market,
    private state: number,
  ) {}

  async open() {
    const { market } = this;
    await market.owner.patch('/admin/settings', { allowsBankTransfer: true });
    for (const terms of SHOPS) this.shops.push(Object.assign(await market.shop(), terms));
    this.model = new Model(
      this.shops.map(({ id }) => id),
      market.deps.connectMode === 'seller',
    );

    const buyer = await market.person();
    for (const [index, shop] of this.shops.entries()) {
      await this.#subscribe(buyer, shop, PRODUCTS[index % PRODUCTS.length].price);
      await this.#stock(shop);
    }
    await market.owner.post('/admin/commission-rates', CATEGORY_RATE);
    for (const coupon of MARKETPLACE_COUPONS) {
      const code = unique('ALL');
      await market.owner.post('/admin/coupons', { code, ...coupon });
      this.coupons.push({ code, ...coupon });
    }
  }

  async #stock(shop) {
    await shop.patch('', { bankDetails: 'Account 1' });
    if (shop.shipping) await shop.post('/shipping-rates', { name: 'Post', ...shop.shipping });
    if (shop.tax) await shop.post('/tax-rates', { country: 'US', ...shop.tax });
    if (shop.rate)
      await this.market.owner.post('/admin/commission-rates', { sellerId: shop.id, ...shop.rate });

    shop.items = [];
    for (const { price, category } of PRODUCTS) {
      const { variantId } = await shop.list(price, { category });
      shop.items.push({ variantId, price, category });
    }
    for (const coupon of SHOP_COUPONS) {
      const code = unique('SHOP');
      await shop.post('/coupons', { code, ...coupon });
      this.coupons.push({ code, shopId: shop.id, ...coupon });
    }
  }

  /** The shop has no rates yet, and the subscription must never take on those that follow. */
  async #subscribe(buyer, shop, price) {
    await this.market.buy([await shop.list(price, { interval: 'month' })], { buyer });
    const items = [{ price, quantity: 1, ...DEFAULT_RATE }];
    const priced = priceOrder([{ shop: { id: shop.id }, items }]);
    this.model.sell(priced);
    const [{ stripeSubscriptionId: id }] = await buyer.all('/subscriptions');
    this.subscriptions.push({ id, priced });
  }

  /** The shop's own rate, else the category's, else the default. */
  rateOf = (shop, { category }) => shop.rate ?? (category ? CATEGORY_RATE : DEFAULT_RATE);

  between(least, most) {
    this.state = (this.state * 48_271) % (2 ** 31 - 1);
    return least + (this.state % (most - least + 1));
  }

  oneIn = (count) => this.between(1, count) === 1;

  pick = (items) => (items.length > 0 ? items[this.between(0, items.length - 1)] : undefined);

  /** This many of the items, in their order. */
  some(items, count) {
    const chosen = [...items];
    while (chosen.length > count) this.take(chosen);
    return chosen;
  }

  take(items, isWanted = () => true) {
    const item = this.pick(items.filter(isWanted));
    if (item) items.splice(items.indexOf(item), 1);
    return item;
  }

  stopLosing = () => this.market.sandbox.faults({ loseResponses: { path: '/', count: 0 } });

  async doSomething() {
    const weighted = Object.entries(OPERATIONS).flatMap(([name, [weight]]) =>
      Array(weight).fill(name),
    );
    for (;;) {
      const name = this.pick(weighted);
      if ((await OPERATIONS[name][1](this)) === false) continue;
      this.counts[name] = (this.counts[name] ?? 0) + 1;
      return;
    }
  }

  /** Lets the marketplace catch up, then compares the model, the ledger and the sandbox. */
  async check() {
    const { market, model } = this;
    await market.sandbox.clearFaults();
    await market.settle();
    await market.retryJobs();
    expect(await market.reconcile()).toMatchObject({ status: 'done', differences: [] });
    await market.expectLedgerToAgree();
    for (const sale of this.sales) sale.isUnsynced = false;

    const outstanding = [];
    for (const shop of this.shops) {
      const { earned, fees, paidOut, cash } = model.shops.get(shop.id);
      const { net, stripeFees, owed, due } = await shop.get('/earnings');
      outstanding.push(due - owed);
      expect([net, stripeFees]).toEqual([earned, fees]);
      expect((await shop.balance()) + outstanding.at(-1)).toBe(earned - fees - paidOut - cash);
    }
    const { commission, promotions, stripeFees } = model.platform;
    const net = commission - promotions - stripeFees;
    expect(await market.owner.get('/admin/revenue')).toMatchObject({ ...model.platform, net });
    expect((await market.balance()) - sum(outstanding)).toBe(net);
  }
}
