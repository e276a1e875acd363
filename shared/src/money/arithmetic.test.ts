import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { percentOf, proportion, split, sum } from './arithmetic';

fc.configureGlobal({ seed: 1, numRuns: 1000 });

const amounts = fc.nat(99_999_999);
const steps = fc.constantFrom(1, 10);
const weightLists = fc
  .array(amounts, { minLength: 1, maxLength: 12 })
  .filter((list) => sum(list) > 0);

describe('percentOf', () => {
  test.each([
    [1005, 10, 1, 101],
    [1004, 10, 1, 100],
    [10_000, 8.875, 1, 888],
    // As floats, 1.15 and 4.35 are slightly below their true values.
    [1000, 1.15, 1, 12],
    [1000, 4.35, 1, 44],
    [10_050, 10, 10, 1010],
  ])('%i at %d%% in steps of %i is %i', (amount, percent, step, expected) => {
    expect(percentOf(amount, percent, step)).toBe(expected);
  });

  test('rounds half up to the nearest step', () => {
    fc.assert(
      fc.property(amounts, fc.nat(1_000_000), steps, (amount, millionths, step) => {
        const result = percentOf(amount, millionths / 10_000, step);
        const twiceTheError =
          2n * (BigInt(result) * 1_000_000n - BigInt(amount) * BigInt(millionths));
        const oneStep = BigInt(step) * 1_000_000n;
        expect(result % step).toBe(0);
        expect(twiceTheError > -oneStep && twiceTheError <= oneStep).toBe(true);
      }),
    );
  });
});

describe('proportion', () => {
  test('applied repeatedly to the remainder, adds up to the exact amount', () => {
    fc.assert(
      fc.property(amounts, weightLists, (amount, parts) => {
        let [left, whole] = [amount, sum(parts)];
        for (const part of parts.filter(Boolean)) {
          left -= proportion(left, part, whole);
          whole -= part;
          expect(left).toBeGreaterThanOrEqual(0);
        }
        expect(left).toBe(0);
      }),
    );
  });

  test('rejects a fraction of a cent, a negative amount and a zero denominator', () => {
    for (const given of [
      [0.5, 1, 2],
      [-1, 1, 2],
      [1, 0, 0],
    ])
      expect(() => proportion(...given)).toThrow(RangeError);
  });
});

describe('split', () => {
  test('gives leftover units to the largest remainders, with ties going to the earlier one', () => {
    expect(split(100, [1, 1, 1])).toEqual([34, 33, 33]);
    expect(split(10, [1, 0, 2])).toEqual([3, 0, 7]);
    expect(split(100, [1, 1, 1], 10)).toEqual([40, 30, 30]);
  });

  test('sums to the whole, each part within a step of its exact share', () => {
    fc.assert(
      fc.property(amounts, weightLists, steps, (count, weights, step) => {
        const parts = split(count * step, weights, step);
        const whole = BigInt(sum(weights));
        expect(sum(parts)).toBe(count * step);
        parts.forEach((part, index) => {
          const error = BigInt(part / step) * whole - BigInt(count) * BigInt(weights[index]);
          expect(error > -whole && error < whole).toBe(true);
        });
      }),
    );
  });

  test('never gives a line a discount larger than its amount', () => {
    fc.assert(
      fc.property(weightLists, amounts, (lines, wish) => {
        const parts = split(Math.min(wish, sum(lines)), lines);
        expect(parts.filter((part, index) => part > lines[index])).toEqual([]);
      }),
    );
  });

  test('rejects an amount that cannot be split', () => {
    for (const given of [
      [5, [0, 0]],
      [5, []],
      [-5, [1]],
      [5, [1], 10],
      [5, [2, -1]],
    ]) {
      expect(() => split(...given)).toThrow(RangeError);
    }
  });
});
