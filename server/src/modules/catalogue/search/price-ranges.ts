import type { Facets } from '@markethall/shared';
import { sum } from '@markethall/shared/money';

const MAX_RANGES = 5;

/** Round amounts in any currency: 0, 100, 250, 500, 1000 and so on. */
export const PRICE_STEPS = [
  0,
  ...[1e2, 1e3, 1e4, 1e5, 1e6, 1e7].flatMap((power) => [power, 2.5 * power, 5 * power]),
];

/** Merges the counts per price step into a few ranges, smallest adjacent pair first. */
export function toPriceRanges(counts: { min: number; count: number }[]): Facets['prices'] {
  const ranges = counts.toSorted((a, b) => a.min - b.min);
  while (ranges.length > MAX_RANGES) {
    const pairs = ranges
      .slice(1)
      .map((_range, at) => sum(ranges.slice(at, at + 2).map(({ count }) => count)));
    const count = Math.min(...pairs);
    const at = pairs.indexOf(count);
    ranges.splice(at, 2, { min: ranges[at]?.min ?? 0, count });
  }
  return ranges.map(({ min, count }, at) => {
    const next = ranges[at + 1];
    return { min: at === 0 ? 0 : min, max: next ? next.min - 1 : null, count };
  });
}
