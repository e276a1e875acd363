import { expect, test } from '@jest/globals';
import { isLate, openShipBy } from './ship-by';

const shipBy = '2030-01-10T12:00:00.000Z';
const order = { shipBy, status: 'paid', fulfilment: 'unfulfilled', total: 4000, refunded: 0 };

test('an unfulfilled order is late once its ship-by time has passed', () => {
  expect(isLate(order, new Date(shipBy))).toBe(false);
  expect(isLate(order, new Date('2030-01-10T12:00:01Z'))).toBe(true);
});

test.each([{ refunded: 1000 }, { total: 0 }])('the date still applies with %j', (change) => {
  expect(openShipBy({ ...order, ...change })).toBe(shipBy);
});

test.each([
  { fulfilment: 'shipped' },
  { fulfilment: 'ready_for_pickup' },
  { fulfilment: 'cancelled' },
  { refunded: 4000 },
  { shipBy: null },
])('an order with %j is never late', (change) => {
  expect(isLate({ ...order, ...change }, new Date('2031-01-01'))).toBe(false);
});
