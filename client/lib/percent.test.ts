import { expect, test } from '@jest/globals';
import { parsePercent } from './percent';

test.each([
  ['0', 0],
  [' 7.5 ', 7.5],
  ['7,25 %', 7.25],
  ['', null],
  ['-1', null],
  ['1e2', null],
  ['ten', null],
])('%j is %j', (text, percent) => {
  expect(parsePercent(text)).toBe(percent);
});
