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

/** Calls `insert` with the name's slug, then with suffixed ones, until it returns a row. */
export async function insertWithSlug<Row>(
  name: string,
  insert: (slug: string) => Promise<Row[]>,
): Promise<Row> {
  for (let attempt = 0; ; attempt += 1) {
    const [row] = await insert(slugToTry(name, attempt));
    if (row) return row;
  }
}

/** The name's own slug at first, then the same with a random suffix. */
export function slugToTry(name: string, attempt: number): string {
  const base = slugify(name);
  if (base && attempt === 0) return base;
  const suffix = randomBytes(3).toString('hex');
  return base ? `${base}-${suffix}` : suffix;
}
