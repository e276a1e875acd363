import { expect, test } from '@jest/globals';
import { after, DAY, MINUTE, toUnixTime } from '../../../infra/time';
import { pauseUpdate } from './pause';

const renewedAt = new Date('2030-06-15T12:00:00Z');
const nextRenewalAt = after(renewedAt, 30 * DAY);

// The sandbox charges a renewal at once, so it never has a draft.
const subscriptionWith = (status) => ({
  currency: 'usd',
  metadata: {},
  pause_collection: null,
  latest_invoice: { status, created: toUnixTime(renewedAt) },
  items: { data: [{ price: {}, current_period_end: toUnixTime(nextRenewalAt) }] },
});

test.each([
  ['a skip of the next renewal', { skippedRenewalAt: nextRenewalAt }, 'draft', false],
  ['a skip of the next renewal', { skippedRenewalAt: nextRenewalAt }, 'paid', true],
  ['a skip of this renewal', { skippedRenewalAt: renewedAt }, 'draft', true],
  ['a pause after the renewal', { pausedAt: after(renewedAt, MINUTE) }, 'draft', false],
  ['a pause after the renewal', { pausedAt: after(renewedAt, MINUTE) }, 'paid', true],
  ['a pause before the renewal', { pausedAt: after(renewedAt, -MINUTE) }, 'draft', true],
])('%s (%j) with a %s invoice pauses billing now: %s', (_name, wish, status, pausesNow) => {
  const row = { pausedAt: null, skippedRenewalAt: null, ...wish };
  expect(pauseUpdate(row, subscriptionWith(status), false)?.pause_collection).toEqual(
    pausesNow ? { behavior: 'void' } : undefined,
  );
});
