/**
 * Splits comma-separated text into entries, skipping duplicates. A decimal comma, as in "1,5 kg",
 * does not split.
 */
export function splitWords(typed: string, present: string[] = []): string[] {
  const seen = new Set(present.map((word) => word.toLowerCase()));
  return typed
    .split(/(?<!\d),|,(?!\d)/)
    .map((word) => word.trim())
    .filter((word) => word && !seen.has(word.toLowerCase()) && seen.add(word.toLowerCase()));
}
