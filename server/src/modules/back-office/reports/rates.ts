import type { RatedFigures } from '@markethall/shared';

type Rates = Pick<RatedFigures, 'refundRate' | 'disputeRate'>;

/** The figures that can be added up. */
export type Sums = Omit<RatedFigures, keyof Rates>;

export function ratesOf({ refunds, volume, chargebacks, sales }: Sums): Rates {
  return { refundRate: rate(refunds, volume), disputeRate: rate(chargebacks, sales) };
}

/** A percentage with two decimals. */
function rate(part: number, whole: number): number | null {
  return whole > 0 ? Math.round((part * 10_000) / whole) / 100 : null;
}
