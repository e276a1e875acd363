import { expect, test } from '@jest/globals';
import { partsOf, periodBefore, timeIn } from './calendar';

test.each([
  ['2024-03-01', '2024-03-31', '2024-02-01', '2024-02-29'],
  ['2024-01-01', '2024-12-31', '2023-01-01', '2023-12-31'],
  ['2024-03-01', '2024-03-10', '2024-02-20', '2024-02-29'],
  ['2024-01-01', '2024-01-01', '2023-12-31', '2023-12-31'],
])('%s to %s is compared with %s to %s', (from, to, fromBefore, toBefore) => {
  expect(periodBefore({ from, to })).toEqual({ from: fromBefore, to: toBefore });
});

test('weeks start on Monday, and are clipped to the period', () => {
  const period = { from: '2024-02-25', to: '2024-03-05' };
  expect([...partsOf(period, 'week')]).toEqual([
    { from: '2024-02-25', to: '2024-02-25' },
    { from: '2024-02-26', to: '2024-03-03' },
    { from: '2024-03-04', to: '2024-03-05' },
  ]);
  expect([...partsOf(period, 'month')]).toEqual([
    { from: '2024-02-25', to: '2024-02-29' },
    { from: '2024-03-01', to: '2024-03-05' },
  ]);
});

test.each([
  ['UTC', '2025-10-26T00:30:00+00:00'],
  ['Europe/Madrid', '2025-10-26T02:30:00+02:00'],
  ['America/St_Johns', '2025-10-25T22:00:00-02:30'],
  ['Pacific/Kiritimati', '2025-10-26T14:30:00+14:00'],
])('a time in %s is formatted as %s', (timeZone, text) => {
  expect(timeIn(timeZone, new Date('2025-10-26T00:30:00Z'))).toBe(text);
});
