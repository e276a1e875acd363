import { expect, test } from '@jest/globals';
import { after, DAY } from '../../../infra/time';
import { hasAccess } from './access';

const now = new Date('2030-06-15T12:00:00Z');
const inDays = (days) => after(now, days * DAY);

test.each([
  ['active', {}, {}, true],
  ['on trial', { status: 'trialing' }, { total: 0 }, true],
  ['cancelled for tomorrow', { cancelAt: inDays(1) }, {}, true],
  ['cancelled for now, before Stripe has said so', { cancelAt: now }, {}, false],
  ['six days past due', { status: 'past_due', unpaidSince: inDays(-6) }, {}, true],
  ['seven days past due', { status: 'past_due', unpaidSince: inDays(-7) }, {}, false],
  ['active, with its renewal an hour late', { currentPeriodEnd: inDays(-1 / 24) }, {}, true],
  ['active, with no renewal for a week', { currentPeriodEnd: inDays(-7) }, {}, false],
  ['paused, in a period that was paid for', { pausedAt: inDays(-1) }, {}, true],
  ['paused, once that period is over', { pausedAt: inDays(-1), currentPeriodEnd: now }, {}, false],
  ['in a period that was skipped', { isPeriodSkipped: true }, {}, false],
  ['partly refunded', {}, { refunded: 1999 }, true],
  ['refunded and charged back in full', {}, { refunded: 500, disputed: 1500 }, false],
  ...['incomplete', 'unpaid', 'paused', 'canceled'].map((status) => [
    status,
    { status },
    {},
    false,
  ]),
])('%s', (_name, state, order, expected) => {
  const subscription = {
    status: 'active',
    cancelAt: null,
    currentPeriodEnd: inDays(20),
    unpaidSince: null,
    ...state,
  };
  expect(
    hasAccess(subscription, { paidAt: now, total: 2000, refunded: 0, disputed: 0, ...order }, now),
  ).toBe(expected);
});
