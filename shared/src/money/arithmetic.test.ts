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
    // 1.15 and 4.35 are a hair under their value as floats.
    [1000, 1.15, 1, 12],
    [1000, 4.35, 1, 44],
    [10_050, 10, 10, 1010],
  ])('%i at %d%% in steps of %i is %i', (amount, percent, step, expected) => {
    expect(percentOf(amount, percent, step)).toBe(expected);
  });

  test('is the nearest step, and the higher of two as near', () => {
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
  test('taken again and again from what is left, uses up the amount exactly', () => {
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

  test('refuses a fraction of a cent, a negative amount and a whole of nothing', () => {
    for (const given of [
      [0.5, 1, 2],
      [-1, 1, 2],
      [1, 0, 0],
    ])
      expect(() => proportion(...given)).toThrow(RangeError);
  });
});

describe('split', () => {
  test('gives what is left over to the largest remainders, the earlier first', () => {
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

  test('never gives a line more of a discount than the line is worth', () => {
    fc.assert(
      fc.property(weightLists, amounts, (lines, wish) => {
        const parts = split(Math.min(wish, sum(lines)), lines);
        expect(parts.filter((part, index) => part > lines[index])).toEqual([]);
      }),
    );
  });

  test('refuses what cannot be split', () => {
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
