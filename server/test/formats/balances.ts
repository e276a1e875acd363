import { expect } from '@jest/globals';

/** Each account holds what it held, and an account that was added since holds nothing. */
export function expectSameBalances(now, then) {
  const added = now.data.filter(({ account }) => !then.data.some((old) => old.account === account));
  expect(now.data.filter((balance) => !added.includes(balance))).toEqual(then.data);
  expect(added.filter(({ amount }) => amount !== 0)).toEqual([]);
}
