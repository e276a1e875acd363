/** The first letters of up to two words, leaving out a leading "The". */
export function initials(name: string): string {
  const words = name.replace(/^the\s+/i, '').match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu) ?? [name];
  return words
    .slice(0, 2)
    .map((word) => [...word][0])
    .join('')
    .toUpperCase();
}
