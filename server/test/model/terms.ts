// What the model's marketplace sells, and on which terms. The figures are chosen to round badly.

const NO_FEES = { commissionFixed: 0, commissionMinimum: 0, buyerFeePercent: 0, buyerFeeFixed: 0 };

/** The owner switches between these. The last minimum is more than a small order costs. */
export const FEES = [
  { ...NO_FEES, commissionPercent: 10, commissionFixed: 40, buyerFeePercent: 5, buyerFeeFixed: 70 },
  { ...NO_FEES, commissionPercent: 10 },
  { ...NO_FEES, commissionPercent: 6.5, commissionMinimum: 150, buyerFeePercent: 3.33 },
  { ...NO_FEES, commissionPercent: 0, commissionMinimum: 1100, buyerFeeFixed: 99 },
];

export const CATEGORY_RATE = { category: 'Books', percent: 7.25, fixed: 25 };

export const PRODUCTS = [
  { price: 1005 },
  { price: 1999, category: 'Books' },
  { price: 4444 },
  { price: 12_345, category: 'Books' },
];

export const SHOPS = [
  {},
  { shipping: { amount: 495 }, tax: { percent: 8.875, inclusive: false, onShipping: true } },
  {
    shipping: { amount: 701, freeAbove: 15_000 },
    tax: { percent: 19, inclusive: true, onShipping: true },
    rate: { percent: 12.5, minimum: 333 },
  },
  { shipping: { amount: 333 }, tax: { percent: 7, inclusive: false, onShipping: false } },
  { shipping: { amount: 250 }, tax: { percent: 21, inclusive: true, onShipping: false } },
];

/** Every shop has both. The second makes the cheapest product free. */
export const SHOP_COUPONS = [{ percentOff: 15 }, { amountOff: 1200 }];

/** The last two can cost the marketplace more than its commission. */
export const MARKETPLACE_COUPONS = [
  { percentOff: 12.5, fundedBy: 'sellers' },
  { amountOff: 777, fundedBy: 'sellers' },
  { percentOff: 20, fundedBy: 'platform' },
  { amountOff: 505, fundedBy: 'platform' },
];
