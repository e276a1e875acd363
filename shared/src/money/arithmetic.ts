/** A percentage has at most four decimals, so it is a whole number of millionths. */
const MILLIONTHS = 1_000_000;

export function sum(amounts: readonly number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}

/** `amount × part ÷ whole`, rounded half up to a multiple of `step`, using integer arithmetic. */
export function proportion(amount: number, part: number, whole: number, step = 1): number {
  if (amount < 0 || part < 0 || whole <= 0) {
    throw new RangeError(`Cannot take ${part} parts in ${whole} of ${amount}.`);
  }
  const divisor = BigInt(whole) * BigInt(step);
  const steps = (2n * BigInt(amount) * BigInt(part) + divisor) / (2n * divisor);
  return Number(steps) * step;
}

export function percentOf(amount: number, percent: number, step = 1): number {
  return proportion(amount, toMillionths(percent), MILLIONTHS, step);
}

/** The tax included in `gross`, at a rate of `percent`. */
export function percentInside(gross: number, percent: number, step = 1): number {
  return proportion(gross, toMillionths(percent), MILLIONTHS + toMillionths(percent), step);
}

/** Applies each amount's percentage, rounds the total once, and splits it over the amounts. */
export function percentsOf(
  parts: readonly { amount: number; percent: number }[],
  step = 1,
): number[] {
  const exact = parts.map(({ amount, percent }) => amount * toMillionths(percent));
  return split(proportion(sum(exact), 1, MILLIONTHS, step), exact, step);
}

/**
 * Splits `amount` by `weights` into multiples of `step` that sum to it exactly. Anything left after
 * rounding down goes to the largest remainders, with ties going to the earlier one.
 */
export function split(amount: number, weights: readonly number[], step = 1): number[] {
  if (amount === 0) return weights.map(() => 0);
  const totalWeight = BigInt(sum(weights));
  if (amount < 0 || amount % step !== 0 || totalWeight === 0n || weights.some((w) => w < 0)) {
    throw new RangeError(`Cannot split ${amount} by [${weights.join(', ')}] in steps of ${step}.`);
  }

  const steps = amount / step;
  const parts = weights.map((weight) => {
    const exact = BigInt(steps) * BigInt(weight);
    return { steps: Number(exact / totalWeight), remainder: exact % totalWeight };
  });
  const leftOver = steps - sum(parts.map((part) => part.steps));
  const byRemainder = [...parts].sort((a, b) => Number(b.remainder - a.remainder));
  for (const part of byRemainder.slice(0, leftOver)) part.steps += 1;
  return parts.map((part) => part.steps * step);
}

function toMillionths(percent: number): number {
  return Math.round(percent * (MILLIONTHS / 100));
}
