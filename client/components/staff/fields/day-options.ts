/** A select's options for each number of days from `min` to `max`. */
export function dayOptions(
  min: number,
  max: number,
  label: (days: number) => string,
): Record<string, string> {
  const days = Array.from({ length: max - min + 1 }, (_, index) => min + index);
  return Object.fromEntries(days.map((count) => [count, label(count)]));
}
