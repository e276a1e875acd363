import { expect, test } from '@jest/globals';
import { splitEntries } from './split-entries';

test.each([
  ['S, M,L,', ['S', 'M', 'L']],
  ['1,5 kg, 2 kg', ['1,5 kg', '2 kg']],
  ['38, 39', ['38', '39']],
  ['blue, Red, RED', ['Red']],
  [' , ', []],
])('typing %j into a list that has Blue adds %j', (typed, entries) => {
  expect(splitEntries(typed, ['Blue'])).toEqual(entries);
});
