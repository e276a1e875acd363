const graphemes = new Intl.Segmenter();

/** "Robin van Ashby" is shown as "Robin A.". An email address entered as a name is not shown. */
export function toAuthorName(fullName: string | null): string | null {
  const [first, ...others] = fullName?.trim().split(/\s+/) ?? [];
  if (!first || first.includes('@')) return null;
  const [initial] = graphemes.segment(others.findLast((word) => /^\p{L}/u.test(word)) ?? '');
  return initial ? `${first} ${initial.segment.toUpperCase()}.` : first;
}
