import { randomBytes } from 'node:crypto';

const MAX_LENGTH = 60;

/** "Crème brûlée!" becomes "creme-brulee". Letters of other scripts stay as they are. */
export function slugify(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/(?<=\p{Script=Latin})\p{Mark}+|['’]/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{Letter}\p{Number}][\p{Letter}\p{Number}\p{Mark}]*/gu);
  return [...(words ?? []).join('-')].slice(0, MAX_LENGTH).join('').replace(/-$/, '');
}

/** Offers `insert` the name's slug, then suffixed ones, until it finds one free and answers a row. */
export async function insertWithSlug<Row>(
  name: string,
  insert: (slug: string) => Promise<Row[]>,
): Promise<Row> {
  const base = slugify(name);
  let slug = base || suffix();
  for (;;) {
    const [row] = await insert(slug);
    if (row) return row;
    slug = base ? `${base}-${suffix()}` : suffix();
  }
}

function suffix(): string {
  return randomBytes(3).toString('hex');
}
