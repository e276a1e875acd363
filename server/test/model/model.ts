// The money rules once more, as plainly as possible. It shares no code with the application.

const COMMISSION_PERCENT = 10;
const DISPUTE_FEE = 1500;

const halfUp = (numerator, denominator) =>
  Math.floor((2 * numerator + denominator) / (2 * denominator));

export class Model {
  commission = 0;
  platformFees = 0;
  shops = new Map();

  constructor(
    shopIds,
    readonly sellersBearFees,
  ) {
    for (const id of shopIds) this.shops.set(id, { earned: 0, fees: 0, paidOut: 0, cash: 0 });
  }

  /** Returns the seller orders, each with what is left of its total and its commission. */
  sell(totalsByShop, { inCash = false } = {}) {
    const sellerOrders = totalsByShop.map(([shopId, total]) => ({
      shopId,
      left: 0,
      commission: 0,
      total,
    }));
    for (const sellerOrder of sellerOrders) {
      this.giveBack({
        sellerOrder,
        amount: sellerOrder.total,
        commission: halfUp(sellerOrder.total * COMMISSION_PERCENT, 100),
      });
      if (inCash) this.shops.get(sellerOrder.shopId).cash += sellerOrder.total;
    }
    if (!inCash) this.payFee(sellerOrders, halfUp(this.leftOf(sellerOrders) * 29, 1000) + 30);
    return sellerOrders.sort((a, b) => (a.shopId < b.shopId ? -1 : 1));
  }

  leftOf = (sellerOrders) => sellerOrders.reduce((total, { left }) => total + left, 0);

  clawBack(sellerOrder, amount) {
    const taken = {
      sellerOrder,
      amount,
      commission: amount && halfUp(sellerOrder.commission * amount, sellerOrder.left),
    };
    this.giveBack({ sellerOrder, amount: -amount, commission: -taken.commission });
    return taken;
  }

  /** Splits it in proportion to what is left of each: whole cents first, then one more by remainder. */
  clawBackFromAll(sellerOrders, amount) {
    const whole = this.leftOf(sellerOrders);
    const shares = sellerOrders.map((sellerOrder) => ({
      sellerOrder,
      cents: Math.floor((amount * sellerOrder.left) / whole),
      rest: (amount * sellerOrder.left) % whole,
    }));
    const missing = amount - shares.reduce((total, { cents }) => total + cents, 0);
    for (const share of shares.toSorted((a, b) => b.rest - a.rest).slice(0, missing))
      share.cents += 1;
    return shares.map(({ sellerOrder, cents }) => this.clawBack(sellerOrder, cents));
  }

  dispute(sellerOrders, amount) {
    this.payFee(sellerOrders, DISPUTE_FEE);
    return this.clawBackFromAll(sellerOrders, amount);
  }

  giveBack({ sellerOrder, amount, commission }) {
    sellerOrder.left += amount;
    sellerOrder.commission += commission;
    this.commission += commission;
    this.shops.get(sellerOrder.shopId).earned += amount - commission;
  }

  payFee([{ shopId }], fee) {
    if (this.sellersBearFees) this.shops.get(shopId).fees += fee;
    else this.platformFees += fee;
  }
}
