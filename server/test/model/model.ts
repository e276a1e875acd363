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

  /** Answers the sale's parts, each with what is left of its total and its commission. */
  sell(totalsByShop, { inCash = false } = {}) {
    const parts = totalsByShop.map(([shopId, total]) => ({
      shopId,
      left: 0,
      commission: 0,
      total,
    }));
    for (const part of parts) {
      this.giveBack({
        part,
        amount: part.total,
        commission: halfUp(part.total * COMMISSION_PERCENT, 100),
      });
      if (inCash) this.shops.get(part.shopId).cash += part.total;
    }
    if (!inCash) this.payFee(parts, halfUp(this.leftOf(parts) * 29, 1000) + 30);
    return parts.sort((a, b) => (a.shopId < b.shopId ? -1 : 1));
  }

  leftOf = (parts) => parts.reduce((total, { left }) => total + left, 0);

  takeBack(part, amount) {
    const taken = {
      part,
      amount,
      commission: amount && halfUp(part.commission * amount, part.left),
    };
    this.giveBack({ part, amount: -amount, commission: -taken.commission });
    return taken;
  }

  /** Over all parts, by what is left of each: whole cents first, then one more by remainder. */
  takeBackFromAll(parts, amount) {
    const whole = this.leftOf(parts);
    const shares = parts.map((part) => ({
      part,
      cents: Math.floor((amount * part.left) / whole),
      rest: (amount * part.left) % whole,
    }));
    const missing = amount - shares.reduce((total, { cents }) => total + cents, 0);
    for (const share of shares.toSorted((a, b) => b.rest - a.rest).slice(0, missing))
      share.cents += 1;
    return shares.map(({ part, cents }) => this.takeBack(part, cents));
  }

  dispute(parts, amount) {
    this.payFee(parts, DISPUTE_FEE);
    return this.takeBackFromAll(parts, amount);
  }

  giveBack({ part, amount, commission }) {
    part.left += amount;
    part.commission += commission;
    this.commission += commission;
    this.shops.get(part.shopId).earned += amount - commission;
  }

  payFee([{ shopId }], fee) {
    if (this.sellersBearFees) this.shops.get(shopId).fees += fee;
    else this.platformFees += fee;
  }
}
