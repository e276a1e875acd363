import { expect, test } from '@jest/globals';
import { translatorFor } from '@/test/in-english';
import {
  fulfilmentBadge,
  possibleSteps,
  type Progress,
  sellerOrdersQuery,
} from './seller-order-progress';

test.each([
  ['paid', 'stripe', 'shipping', 'unfulfilled', 'ship deliver', 'To ship'],
  ['paid', 'stripe', 'shipping', 'shipped', 'deliver', 'Shipped'],
  ['paid', 'stripe', 'shipping', 'delivered', '', 'Delivered'],
  ['paid', 'stripe', 'shipping', 'cancelled', '', 'Cancelled'],
  ['paid', 'stripe', 'pickup', 'unfulfilled', 'ready deliver', 'To prepare'],
  ['paid', 'on_pickup', 'pickup', 'ready_for_pickup', 'deliver', 'Ready for pickup'],
  ['paid', 'on_pickup', 'pickup', 'delivered', '', 'Picked up'],
  ['paid', 'stripe', null, 'unfulfilled', 'deliver', 'To deliver'],
  ['awaiting_payment', 'on_pickup', 'pickup', 'unfulfilled', 'ready markPaid cancel', 'To prepare'],
  ['awaiting_payment', 'bank_transfer', 'pickup', 'unfulfilled', 'markPaid cancel', undefined],
  ['awaiting_payment', 'stripe', 'shipping', 'unfulfilled', '', undefined],
  ['cancelled', 'on_pickup', 'pickup', 'ready_for_pickup', '', undefined],
] as const)(
  'status %s, method %s, delivery %s and fulfilment %s allow %j',
  (status, method, kind, fulfilment, steps, label) => {
    const delivery = kind && { kind, name: '', details: '' };
    const flow = method === 'stripe' ? 'direct' : 'offline';
    const order: Progress = {
      status,
      fulfilment,
      delivery,
      payment: { method, flow },
      items: [],
      shipments: [],
    };
    expect(possibleSteps(order).join(' ')).toBe(steps);
    const badge = fulfilmentBadge(order);
    expect(badge ? translatorFor('sellerOrders.states')(badge.state) : undefined).toBe(label);
  },
);

test.each([
  ['partly shipped', [{}], 0, ['ship']],
  ['refunded but for its shipping', [], 2, []],
])(
  'an order that is %s cannot be marked as delivered',
  (_name, shipments, quantityCancelled, steps) => {
    const items = [{ isPhysical: true, quantity: 2, quantityCancelled }];
    const order = {
      status: 'paid',
      fulfilment: 'unfulfilled',
      delivery: { kind: 'shipping' },
      payment: {},
    };
    expect(possibleSteps({ ...order, items, shipments })).toEqual(steps);
  },
);

test('the unfulfilled filter shows paid orders unless another payment status is selected', () => {
  const statusFor = (filters: Record<string, string>): unknown =>
    sellerOrdersQuery({ get: (name) => filters[name] }).status;
  expect(statusFor({ fulfilment: 'unfulfilled' })).toBe('paid');
  expect(statusFor({ fulfilment: 'unfulfilled', status: 'expired' })).toBe('expired');
  expect(statusFor({ fulfilment: 'shipped' })).toBeUndefined();
});
