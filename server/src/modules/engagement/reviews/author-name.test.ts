import { expect, test } from '@jest/globals';
import { toAuthorName } from './author-name';

test.each([
  ['Robin van ashby', 'Robin A.'],
  ['  Cher ', 'Cher'],
  ['Ana 𠮷田 (home)', 'Ana 𠮷.'],
  ['kim@example.com', null],
  [null, null],
])('%s is shown as %s', (name, shown) => {
  expect(toAuthorName(name)).toBe(shown);
});
