// The rounding rules of docs/owners/pricing.md. Like the rest of the model, it shares no code with
// the application.

export const sum = (items, of = (item) => item) =>
  items.reduce((total, item) => total + of(item), 0);

export const halfUp = (numerator, denominator) =>
  numerator && Math.floor((2 * numerator + denominator) / (2 * denominator));

/** A percentage as a whole number, so that no step uses fractions. */
export const perMillion = (percent) => Math.round(percent * 10_000);

export const percentOf = (amount, percent) => halfUp(amount * perMillion(percent), 1_000_000);

/** Whole cents first, then one more for the largest remainders. */
export function split(amount, weights) {
  const whole = sum(weights) || 1;
  const shares = weights.map((weight) => ({
    cents: Math.floor((amount * weight) / whole),
    rest: (amount * weight) % whole,
  }));
  const missing = amount - sum(shares, ({ cents }) => cents);
  for (const share of shares.toSorted((a, b) => b.rest - a.rest).slice(0, missing))
    share.cents += 1;
  return shares.map(({ cents }) => cents);
}
