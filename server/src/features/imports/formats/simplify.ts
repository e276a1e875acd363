/** A header without its case, accents and punctuation: "Body (HTML)" becomes "body html". */
export function simplify(header: string): string {
  return header
    .slice(0, 300)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{Letter}\p{Number}]+/gu, ' ')
    .trim();
}
