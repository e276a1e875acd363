import { expect, test } from '@jest/globals';
import { sum } from '@markethall/shared/money';
import fc from 'fast-check';
import { orders } from '../../../../test/random-orders';
import { priceOrder } from '../../orders/pricing/price-order';
import { routeMoney } from './route-money';

const payments = fc.constantFrom(
  { method: 'stripe', stripeAccountId: null },
  { method: 'stripe', stripeAccountId: 'acct_seller' },
  { method: 'bank_transfer', stripeAccountId: null },
);

test('every cent that is paid lands somewhere, and each seller is made whole', () => {
  const property = fc.property(
    orders,
    payments,
    fc.nat(50_000),
    ({ baskets, discount, currency, step }, payment, debt) => {
      const sellerOrders = priceOrder(baskets, discount, currency).map(({ amounts }) => ({
        ...amounts,
        withheld: Math.min(debt * step, amounts.sellerShare),
      }));
      const routes = routeMoney(payment, sellerOrders, step);

      for (const { sellerOrder, toPlatform, toSeller, inCash, fromCharge, shortfall } of routes) {
        expect(Math.min(toPlatform, toSeller, inCash, fromCharge)).toBeGreaterThanOrEqual(0);
        expect(toPlatform + toSeller + inCash).toBe(sellerOrder.total);
        expect(toSeller + inCash + fromCharge + shortfall).toBe(
          sellerOrder.sellerShare - sellerOrder.withheld,
        );
        if (payment.method === 'stripe') expect(shortfall).toBeGreaterThanOrEqual(0);
      }
      const kept = sum(routes.map(({ toPlatform, fromCharge }) => toPlatform - fromCharge));
      expect(kept).toBeGreaterThanOrEqual(0);
      // The platform's balance is drawn on only once the charge is used up.
      if (!payment.stripeAccountId && routes.some(({ shortfall }) => shortfall > 0))
        expect(kept).toBe(0);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 1000 });
});
