import type { Order, OrderPart, OrderStatus, PaymentMethod } from '@markethall/shared';
import { wordsOf } from '@/test/in-english';
import { orderLook } from './order-progress';
import { outcomeOf } from './outcome';
import { taxLines } from './tax-lines';
import { stepsOf } from './timeline-steps';

const t = wordsOf('orders.outcome');
const stateName = wordsOf('orders.states');

function part(name: string, status: OrderStatus, method: PaymentMethod = 'stripe'): OrderPart {
  return { shop: { name }, status, total: 1000, payment: { method } } as OrderPart;
}

test.each([
  ['awaiting_payment', [part('A', 'awaiting_payment')], 'This order is not paid yet', 'Unpaid'],
  [
    'awaiting_payment',
    [part('A', 'awaiting_payment', 'bank_transfer')],
    'Your order is placed',
    'Placed',
  ],
  [
    'awaiting_payment',
    [part('A', 'paid'), part('B', 'awaiting_payment')],
    '1 of 2 shops paid',
    'Partly paid',
  ],
  [
    'paid',
    [part('A', 'paid'), part('B', 'expired')],
    'Part of your order went through',
    'Partly paid',
  ],
  ['paid', [part('A', 'paid'), part('B', 'paid')], 'Thank you for your order', 'Paid'],
] as const)(
  'shows the headline and badge of an order that is %s, case %#',
  (status, parts, title, label) => {
    const order = { status, currency: 'usd', kind: 'purchase', sellerOrders: [...parts] } as Order;
    expect([outcomeOf(order, t, 'en-US').title, stateName(orderLook(order).state)]).toEqual([
      title,
      label,
    ]);
  },
);

test.each([
  [400, 'delivered', 'Thank you for your order', 'Partly refunded'],
  [1000, 'delivered', 'This order was refunded', 'Refunded'],
  [1000, 'cancelled', 'This order was cancelled', 'Refunded'],
] as const)(
  'shows the headline and badge when %d of 1000 is refunded and the order is %s',
  (refunded, fulfilment, title, label) => {
    const sellerOrders = [{ ...part('A', 'paid'), fulfilment }];
    const order = {
      status: 'paid',
      currency: 'usd',
      total: 1000,
      amountPaid: 1000,
      refunded,
      sellerOrders,
    } as Order;
    expect([outcomeOf(order, t, 'en-US').title, stateName(orderLook(order).state)]).toEqual([
      title,
      label,
    ]);
  },
);

test('pay on pickup comes after "ready for pickup", and a cancelled order has no further steps', () => {
  const pickup: OrderPart = {
    ...part('A', 'awaiting_payment', 'on_pickup'),
    delivery: { kind: 'pickup', name: 'At the shop', details: '' },
    timeline: [{ type: 'placed', at: '2030-01-01T00:00:00Z' }],
  };
  expect(stepsOf(pickup).map(({ type }) => type)).toEqual([
    'placed',
    'ready_for_pickup',
    'paid',
    'delivered',
  ]);
  expect(stepsOf({ ...pickup, status: 'cancelled' })).toEqual(pickup.timeline);
});

test('groups tax by name and rate, keeping included tax separate', () => {
  const added = { tax: 80, taxIncluded: 0, taxRate: { name: 'Sales tax', percent: 8 } };
  const inside = { tax: 200, taxIncluded: 200, taxRate: { name: 'VAT', percent: 20 } };
  expect(taxLines([added, inside, added])).toEqual({
    added: [{ rate: added.taxRate, amount: 160 }],
    included: [{ rate: inside.taxRate, amount: 200 }],
  });
});
