import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';

const SYLLABLES = 'ba ce di fo gu ha ke li mo nu pa re si to vu wa ye zi lan mer'.split(' ');
const SIZES = ['S', 'M', 'L', 'XL'];

export interface CatalogueShape {
  name: string;
  header: string;
  rowsPerProduct: number;
  rowOf: (product: number, variant: number) => string;
}

/** The worst case per row: each one creates a separate product. */
export const PLAIN: CatalogueShape = {
  name: 'Plain, 1 row per product',
  header: 'SKU,Name,Price,Stock,Category,Tags,Description',
  rowsPerProduct: 1,
  rowOf: (n) =>
    [
      `S-${n}`,
      words(n, 4),
      priceOf(n),
      n % 50,
      categoryOf(n),
      words(n + 1, 1),
      words(n + 2, 30),
    ].join(),
};

export const SHOPIFY: CatalogueShape = {
  name: 'Shopify, 4 rows per product',
  header:
    'Handle,Option1 Value,Variant SKU,Variant Price,Variant Inventory Qty,Title,Option1 Name,Type,Tags,Body (HTML)',
  rowsPerProduct: SIZES.length,
  rowOf(n, variant) {
    const html = `<p><b>${words(n + 2, 5)}</b> ${words(n + 3, 60)}</p><ul><li>${words(n + 4, 15)}</li></ul>`;
    const details =
      variant === 0
        ? [words(n, 4), 'Size', categoryOf(n), words(n + 1, 1), html]
        : ['', '', '', '', ''];
    return [`p-${n}`, SIZES[variant], `S-${n}-${variant}`, priceOf(n), n % 50, ...details].join();
  },
};

export async function writeCatalogue(
  path: string,
  shape: CatalogueShape,
  rows: number,
): Promise<void> {
  function* lines(): Generator<string> {
    yield `${shape.header}\n`;
    for (let row = 0; row < rows; row += 1) {
      yield `${shape.rowOf(Math.floor(row / shape.rowsPerProduct), row % shape.rowsPerProduct)}\n`;
    }
  }
  await pipeline(lines(), createWriteStream(path));
}

/** Deterministic text from 8,000 invented words. As in a real language, a few are very common. */
function words(seed: number, count: number): string {
  let state = seed * 7919 + 1;
  return Array.from({ length: count }, () => {
    state = (state * 48_271) % 2_147_483_647;
    const rank = Math.floor(8000 ** (state / 2_147_483_647));
    return [1, 20, 400].map((place) => SYLLABLES[Math.floor(rank / place) % 20]).join('');
  }).join(' ');
}

function priceOf(n: number): string {
  return `${1 + (n % 200)}.95`;
}

function categoryOf(n: number): string {
  return `Department ${n % 10} > Shelf ${n % 200}`;
}
