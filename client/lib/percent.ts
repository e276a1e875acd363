/** Reads "7.5", "7,5" or "7.5%". Null for anything else, so that an empty field is never 0. */
export function parsePercent(text: string): number | null {
  const digits = /^(\d+(?:[.,]\d+)?)\s*%?$/.exec(text.trim())?.[1];
  return digits === undefined ? null : Number(digits.replace(',', '.'));
}
