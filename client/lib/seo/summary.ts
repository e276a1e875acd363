/** About what a search engine shows under a title. */
const MAX_LENGTH = 160;

/** Shortens text to one line, breaking between words where possible. */
export function summaryOf(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  if (line.length <= MAX_LENGTH) return line;
  return `${line.slice(0, MAX_LENGTH - 1).replace(/[,.;:]? \S{0,24}$|\p{Surrogate}$/u, '')}…`;
}
