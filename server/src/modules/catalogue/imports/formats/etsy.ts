import { MAX_VARIANTS } from '@markethall/shared';
import { say } from '../../../../infra/words';
import { RowFault } from '../faults';
import {
  attempt,
  type ParseContext,
  readCodes,
  readList,
  readPrices,
  readStock,
  type Row,
} from '../row';
import { bySkuAndTitle, numbered, oneLine, type Draft, type Format } from './format';
import { shareStock } from './share-stock';

const PICTURES = numbered(20);
const VARIATIONS = numbered(3);

/** One row is one listing, with one price and one quantity for all its variations. */
export const etsy: Format = {
  name: 'etsy',
  headers: {
    title: ['title'],
    description: ['description'],
    price: ['price'],
    currency: ['currency code'],
    stock: ['quantity'],
    tags: ['tags'],
    materials: ['materials'],
    sku: ['sku'],
    ...Object.fromEntries([
      ...PICTURES.map((n) => [`picture${n}`, [`image${n}`, `image ${n}`]]),
      ...VARIATIONS.flatMap((n) =>
        ['type', 'name', 'values'].map((part) => [`${part}${n}`, [`variation ${n} ${part}`]]),
      ),
    ] as [string, string[]][]),
  },
  matches: (has) => has('values1') || (has('currency') && has('materials') && has('picture1')),
  identify: bySkuAndTitle,
  toDraft: ([row], context) =>
    attempt(context, row.number, () => [toDraft(row, context)])[0] ?? null,
};

function toDraft({ number: row, cells }: Row, context: ParseContext): Draft {
  const options = VARIATIONS.map((n) => ({
    name: cells[`name${n}`] || cells[`type${n}`] || `Option ${n}`,
    values: readList(cells[`values${n}`]),
  })).filter(({ values }) => values.length > 0);
  if (options.reduce((count, { values }) => count * values.length, 1) > MAX_VARIANTS) {
    throw new RowFault(say('fields.tooManyVariants', { max: MAX_VARIANTS }));
  }
  const combinations = options.reduce<string[][]>(
    (found, { values }) => found.flatMap((start) => values.map((value) => [...start, value])),
    [[]],
  );

  const prices = readPrices(context, cells);
  const stock = readStock(context, cells.stock);
  const skus = readList(cells.sku);
  const variants = combinations.map((optionValues, index) => {
    const sku =
      skus.length === combinations.length ? skus[index] : skus.length > 1 ? undefined : cells.sku;
    return { row, optionValues, stock, ...prices, ...readCodes({ ...cells, sku }) };
  });
  if (stock) shareStock(context, row, stock, variants);

  const tags = [cells.tags, cells.materials].flatMap((list) =>
    readList(list?.replaceAll('_', ' ')),
  );
  const urls = [cells.pictures, ...PICTURES.map((n) => cells[`picture${n}`])];
  return {
    row,
    details: {
      title: oneLine(cells.title),
      description: cells.description,
      category: cells.category,
      tags: cells.tags === undefined ? undefined : tags,
      optionNames: options.map(({ name }) => name),
    },
    variants,
    pictures: urls.flatMap((url) => (url ? [{ row, url }] : [])),
  };
}
