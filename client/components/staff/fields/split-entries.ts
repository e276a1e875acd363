/**
 * Splits comma-separated text into entries, skipping duplicates. A decimal comma, as in "1,5 kg",
 * does not split.
 */
export function splitEntries(typed: string, present: string[] = []): string[] {
  const seen = new Set(present.map((entry) => entry.toLowerCase()));
  return typed
    .split(/(?<!\d),|,(?!\d)/)
    .map((entry) => entry.trim())
    .filter((entry) => entry && !seen.has(entry.toLowerCase()) && seen.add(entry.toLowerCase()));
}
