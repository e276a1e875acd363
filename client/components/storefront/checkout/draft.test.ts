import type { Quote } from '@markethall/shared';
import {
  type Draft,
  EMPTY_DRAFT,
  orderRequest,
  quoteRequest,
  dropUnavailableChoices,
} from './draft';

const draft: Draft = {
  ...EMPTY_DRAFT,
  country: 'US',
  region: 'NY',
  couponCode: 'refused',
  rates: { north: 'post', south: 'courier' },
  paymentMethod: 'on_pickup',
};

const quote = {
  total: 1200,
  couponCode: null,
  recurringTotal: null,
  needsAddress: true,
  needsLocation: true,
  paymentMethods: ['stripe'],
  sellerOrders: [{ deliveryOptions: [{ id: 'post' }] }],
} as Quote;

test('typing a street does not request a new quote', () => {
  expect(quoteRequest({ ...draft, line1: '12 Market Street' })).toEqual(quoteRequest(draft));
});

test('the order requires the quoted total, and omits a rejected coupon', () => {
  expect(orderRequest(draft, quote)).toMatchObject({
    expectedTotal: 1200,
    couponCode: undefined,
    location: undefined,
    shippingAddress: { country: 'US', region: 'NY' },
  });
});

test('without shipping, only the country and region are sent', () => {
  const { location, shippingAddress } = orderRequest(draft, { ...quote, needsAddress: false });
  expect([location, shippingAddress]).toEqual([{ country: 'US', region: 'NY' }, undefined]);
});

test('choices that are no longer offered are dropped', () => {
  expect(dropUnavailableChoices(draft, quote)).toEqual({
    ...draft,
    rates: { north: 'post' },
    paymentMethod: 'stripe',
  });
});
