import { expect } from '@jest/globals';
import { sum } from '@markethall/shared/money';
import { Model } from './model';
import { OPERATIONS } from './operations';

const PRICES = [1005, 1999, 4444, 12_345];

/** A marketplace, its model, and what the operations have made so far. */
export class World {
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
    this.shops = [];
    for (let count = 0; count < 4; count += 1) this.shops.push(await market.shop());
    this.model = new Model(
      this.shops.map(({ id }) => id),
      market.deps.connectMode === 'seller',
    );

    const buyer = await market.person();
    for (const [index, shop] of this.shops.entries()) {
      await shop.patch('', { bankDetails: 'Account 1' });
      shop.lines = await Promise.all(PRICES.map((price) => shop.list(price)));
      const price = PRICES[index];
      await market.buy([await shop.list(price, { interval: 'month' })], { buyer });
      this.model.sell([[shop.id, price]]);
      this.subscriptions.push({
        id: (await buyer.all('/subscriptions'))[0].stripeSubscriptionId,
        shopId: shop.id,
        price,
      });
    }
  }

  between(least, most) {
    this.state = (this.state * 48_271) % (2 ** 31 - 1);
    return least + (this.state % (most - least + 1));
  }

  pick = (items) => (items.length > 0 ? items[this.between(0, items.length - 1)] : undefined);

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
    expect(await market.owner.get('/admin/revenue')).toMatchObject({
      commission: model.commission,
      stripeFees: model.platformFees,
    });
    expect((await market.balance()) - sum(outstanding)).toBe(model.commission - model.platformFees);
  }
}
