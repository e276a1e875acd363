import { expect, test } from '@jest/globals';
import { parsePercent, toPercentText } from './percent';

test.each([
  ['0', 0],
  [' 7.5 ', 7.5],
  ['7,25 %', 7.25],
  ['', null],
  ['-1', null],
  ['1e2', null],
  ['ten', null],
])('parses %j as %j', (text, percent) => {
  expect(parsePercent(text)).toBe(percent);
});

test.each([
  ['en-US', '8.875', '1,000'],
  ['es-ES', '8,875', '1.000'],
])('in %s a rate is written %s, and %s is not parsed as 1', (locale, rate, thousand) => {
  expect(toPercentText(8.875, locale)).toBe(rate);
  expect(parsePercent(rate, locale)).toBe(8.875);
  expect(parsePercent(thousand, locale)).toBeNull();
});
