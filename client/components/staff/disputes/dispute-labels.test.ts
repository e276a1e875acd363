import { expect, test } from '@jest/globals';
import { translatorFor } from '@/test/in-english';
import { timeLeft } from './dispute-labels';

test.each([
  ['2030-01-07T23:00:00Z', '6 days left', 'warn'],
  ['2030-01-04T00:00:00Z', '3 days left', 'warn'],
  ['2030-01-03T23:59:00Z', '2 days left', 'bad'],
  ['2030-01-01T01:30:00Z', '1 hour left', 'bad'],
  ['2030-01-01T00:30:00Z', 'Less than 1 hour left', 'bad'],
  ['2029-12-31T23:59:00Z', 'Overdue', 'bad'],
])('at the start of 2030, a deadline of %s is "%s"', (dueBy, label, tone) => {
  const now = Date.parse('2030-01-01T00:00:00Z');
  expect(timeLeft(dueBy, now, translatorFor('disputes.timeLeft'))).toEqual({ label, tone });
});
