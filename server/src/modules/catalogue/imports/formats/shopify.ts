import { MAX_OPTIONS } from '@markethall/shared';
import { say } from '../../../../infra/words';
import { RowFault } from '../faults';
import {
  attempt,
  type Cells,
  optional,
  type ParseContext,
  readCodes,
  readFlag,
  readList,
  readPrices,
  readStock,
  type Row,
  warn,
} from '../row';
import { readWeight } from '../weights';
import { numbered, oneLine, type DraftPicture, type DraftVariant, type Format } from './format';

const OPTIONS = numbered(MAX_OPTIONS);

/** Rows with one handle are one product. The first describes it; each adds a variant, a picture or both. */
export const shopify: Format = {
  name: 'shopify',
  headers: {
    handle: ['handle', 'url handle'],
    // A "Handle" column could be about knives, so one of these must be present too.
    telltale: [
      'variant price',
      'url handle',
      'option1 value',
      'variant sku',
      'image src',
      'body html',
    ],
    title: ['title'],
    description: ['body html', 'description'],
    category: ['product category'],
    type: ['type'],
    tags: ['tags'],
    published: ['published', 'published on online store'],
    status: ['status'],
    sku: ['variant sku', 'sku'],
    barcode: ['variant barcode', 'barcode', 'variant barcodes', 'barcodes'],
    price: ['variant price', 'price'],
    compareAtPrice: ['variant compare at price', 'compare at price'],
    stock: ['variant inventory qty', 'inventory quantity'],
    weight: ['variant grams', 'weight value grams'],
    tracker: ['variant inventory tracker', 'inventory tracker'],
    policy: ['variant inventory policy', 'continue selling when out of stock'],
    isShipped: ['variant requires shipping', 'requires shipping'],
    pictures: ['image src', 'product image url'],
    picturePlace: ['image position'],
    pictureAlt: ['image alt text'],
    variantPicture: ['variant image', 'variant image url'],
    ...Object.fromEntries(
      OPTIONS.flatMap((n) => [
        [`optionName${n}`, [`option${n} name`, `option ${n} name`]],
        [`optionValue${n}`, [`option${n} value`, `option ${n} value`]],
      ]),
    ),
  },
  matches: (has) => has('handle') && has('telltale'),
  identify: ({ handle, title }) =>
    handle ? { group: handle, key: handle } : { key: `\n${title}` },

  toDraft(rows, context) {
    const { number: row, cells } = rows.find((one) => one.cells.title) ?? rows[0];
    const selling = rows.filter((one) => one.number === row || isVariant(one.cells));
    const options = OPTIONS.filter((n) =>
      selling.some(
        (one) => ![undefined, '', 'Default Title'].includes(one.cells[`optionValue${n}`]),
      ),
    );

    const hasOptionColumns = cells.optionValue1 !== undefined;
    const variants = selling.flatMap((one) =>
      attempt(context, one.number, () => {
        const optionValues = options.map((n) => one.cells[`optionValue${n}`] ?? '');
        if (optionValues.includes('')) throw new RowFault(say('imports.rows.optionValueMissing'));
        const grams = readWeight(context, one);
        return [
          {
            row: one.number,
            optionValues: hasOptionColumns ? optionValues : undefined,
            ...stockOf(context, one.cells),
            ...readPrices(context, one.cells),
            ...readCodes(one.cells),
            // Shopify writes 0 for a variant that was never weighed.
            weightGrams: grams === 0 ? undefined : grams,
          },
        ];
      }),
    );

    if (variants.some(({ isStockUnknown }) => isStockUnknown))
      warn(context, row, say('imports.rows.stockUnknown'));

    const isShipped = selling
      .map((one) => readFlag(one.cells.isShipped))
      .filter((flag) => flag !== undefined);
    const category = cells.category === 'Uncategorized' ? '' : cells.category;
    return {
      row,
      details: {
        title: oneLine(cells.title),
        descriptionHtml: cells.description,
        category: optional(category || (cells.type ?? category), oneLine),
        tags: cells.tags === undefined ? undefined : readList(cells.tags),
        status: statusOf(cells),
        kind:
          isShipped.length === 0 ? undefined : isShipped.includes(true) ? 'physical' : 'digital',
        optionNames: hasOptionColumns
          ? options.map((n) => cells[`optionName${n}`] || `Option ${n}`)
          : undefined,
      },
      variants,
      pictures: picturesOf(rows),
    };
  },
};

function isVariant({ price, sku, optionValue1, title }: Cells): boolean {
  return Boolean(price || sku || optionValue1 || title);
}

function statusOf({ status, published }: Cells): 'active' | 'draft' | undefined {
  if (!status && !published) return undefined;
  const isActive = !status || status.toLowerCase() === 'active';
  return isActive && readFlag(published) !== false ? 'active' : 'draft';
}

/** Untracked stock is unlimited in Shopify, whatever quantity the file shows. */
function stockOf(
  context: ParseContext,
  { stock, tracker, policy }: Cells,
): Pick<DraftVariant, 'stock' | 'isStockUnknown'> {
  const allowsBackorders = policy?.toLowerCase() === 'continue' || readFlag(policy) === true;
  if (tracker === '' || allowsBackorders) return { stock: null };
  // A store with several locations exports its quantities in another file.
  if (tracker && !stock) return { stock: 0, isStockUnknown: true };
  return { stock: readStock(context, stock) };
}

function picturesOf(rows: Row[]): DraftPicture[] {
  const placeOf = ({ cells }: Row): number => Number(cells.picturePlace) || Number.MAX_SAFE_INTEGER;
  return [
    ...rows
      .toSorted((a, b) => placeOf(a) - placeOf(b))
      .map(({ number, cells }) => ({
        row: number,
        url: cells.pictures ?? '',
        alt: cells.pictureAlt,
      })),
    ...rows.map(({ number, cells }) => ({ row: number, url: cells.variantPicture ?? '' })),
  ].filter(({ url }) => url);
}
