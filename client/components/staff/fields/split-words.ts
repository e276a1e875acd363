/** The entries of a typed list that are not there yet. A decimal comma, as in "1,5 kg", parts none. */
export function splitWords(typed: string, present: string[] = []): string[] {
  const seen = new Set(present.map((word) => word.toLowerCase()));
  return typed
    .split(/(?<!\d),|,(?!\d)/)
    .map((word) => word.trim())
    .filter((word) => word && !seen.has(word.toLowerCase()) && seen.add(word.toLowerCase()));
}
