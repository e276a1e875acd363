import { expect, test } from '@jest/globals';
import { sum } from '@markethall/shared/money';
import fc from 'fast-check';
import { orders } from '../../../../test/random-orders';
import { priceOrder } from '../../orders/pricing/price-order';
import { applicationFeeOf, coveredByCharge, proceedsOf } from './shares';

test('a charge pays sellers all that it can, and never more than they earned or it holds', () => {
  const property = fc.property(orders, fc.nat(50_000), (order, debt) => {
    const sellerOrders = priceOrder(order.baskets, order).map(({ amounts }) => ({
      ...amounts,
      withheld: Math.min(debt * order.step, amounts.sellerShare),
    }));
    const covered = coveredByCharge(sellerOrders, order.step);

    for (const [index, sellerOrder] of sellerOrders.entries()) {
      const proceeds = sellerOrder.sellerShare - sellerOrder.withheld;
      expect(covered[index]).toBeGreaterThanOrEqual(0);
      expect(covered[index]).toBeLessThanOrEqual(proceeds);
      expect(sellerOrder.total - applicationFeeOf(sellerOrder)).toBe(
        Math.min(sellerOrder.total, proceeds),
      );
    }
    // The platform's balance is drawn on only once the charge is used up.
    const charged = sum(sellerOrders.map(({ total }) => total));
    expect(sum(covered)).toBe(Math.min(charged, sum(sellerOrders.map(proceedsOf))));
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});
