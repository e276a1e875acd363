import type { ProductKind } from '@markethall/shared';
import { type MessageKey, say } from '../../../../infra/words';
import { quote } from '../faults';
import {
  type Cells,
  optional,
  type ParseContext,
  readFlag,
  readList,
  readUrls,
  type Row,
  skip,
  warn,
} from '../row';
import { type Draft, type Format, oneLine, type RowIdentity } from './format';
import { WOOCOMMERCE_HEADERS } from './woocommerce-headers';
import { optionNamesOf, readVariant, readVariations } from './woocommerce-variants';

const UNSELLABLE: [type: RegExp, reason: MessageKey][] = [
  [/grouped/, 'imports.woocommerce.grouped'],
  [/external/, 'imports.woocommerce.external'],
  [/subscription/, 'imports.woocommerce.subscription'],
];
const STARTS_A_BLOCK = /^<\/?(p|div|h\d|ul|ol|li|table|tr|td|blockquote|hr)\b/i;

/** A simple product is one row. A variable one is a parent, with variations anywhere in the file. */
export const woocommerce: Format = {
  name: 'woocommerce',
  headers: WOOCOMMERCE_HEADERS,
  matches: (has) =>
    (has('type') && has('parent')) ||
    (has('price') && ['type', 'parent', 'isInStock', 'summary', 'attributeName1'].some(has)),
  identify,

  toDraft(rows, context) {
    const [parent, ...duplicates] = rows.filter(({ cells }) => !isVariation(cells));
    const variations = rows.filter(({ cells }) => isVariation(cells));
    if (!parent || duplicates.length > 0) {
      const cause = parent ? 'imports.woocommerce.severalParents' : 'imports.woocommerce.noParent';
      for (const { number, cells } of rows) {
        const name = isVariation(cells) ? cells.parent : cells.sku || cells.id;
        skip(context, number, say(cause, { text: quote(name ?? '') }));
      }
      return null;
    }

    const { number: row, cells } = parent;
    const [, reason] = UNSELLABLE.find(([type]) => type.test(typeOf(cells))) ?? [];
    if (reason) {
      for (const { number } of rows) skip(context, number, say(reason));
      return null;
    }
    if (isVariable(cells) && variations.length === 0) {
      skip(context, row, say('imports.woocommerce.noVariations'));
      return null;
    }

    const { optionNames, variants } = isVariable(cells)
      ? readVariations(context, parent, variations)
      : { optionNames: optionNamesOf(cells, []), variants: readVariant(context, parent) };
    return {
      row,
      details: { ...detailsOf(cells), kind: kindOf(context, parent, variations), optionNames },
      variants,
      pictures: [parent, ...variations].flatMap((one) =>
        readUrls(one.cells.pictures).map((url) => ({ row: one.number, url })),
      ),
    };
  },
};

function identify(cells: Cells): RowIdentity {
  const { sku = '', title, parent } = cells;
  // Some programs save a column of whole numbers as 10.0.
  const id = cells.id?.replace(/[.,]0+$/, '') ?? '';
  if (isVariation(cells)) return { group: parent?.replace(/^id:\s*/i, 'id:') || undefined };

  // Every WooCommerce shop numbers its products from 1, so an ID alone is not unique.
  const key = id && sku ? `${id}\n${sku}` : `${id}\n${sku}\n${title}`;
  const alias = id ? `id:${id}` : undefined;
  const names = isVariable(cells) ? { group: sku || alias, alias: sku ? alias : undefined } : {};
  return { ...names, key, code: id || sku || undefined, title };
}

function detailsOf(cells: Cells): Draft['details'] {
  const { title, summary, description, status, lowStockAt } = cells;
  // We allow one category per product, so use the deepest and turn the others into tags.
  const [category = '', ...others] = readList(cells.category?.replaceAll('&amp;', '&'))
    .filter((path) => path !== 'Uncategorized')
    .sort((a, b) => b.split('>').length - a.split('>').length);
  const otherNames = others.map((path) => path.slice(path.lastIndexOf('>') + 1).trim());
  const texts = [summary === description ? undefined : summary, description];

  return {
    title: oneLine(title),
    descriptionHtml:
      (summary ?? description) === undefined ? undefined : texts.map(toParagraphs).join(''),
    category: cells.category === undefined ? undefined : category,
    tags:
      cells.tags === undefined
        ? undefined
        : [...readList(cells.tags.replaceAll('&amp;', '&')), ...otherNames],
    status: optional(status, (cell) => (readFlag(cell) ? 'active' : 'draft')) ?? undefined,
    lowStockAt: lowStockAt ? Number(lowStockAt) : undefined,
  };
}

function kindOf(context: ParseContext, parent: Row, variations: Row[]): ProductKind | undefined {
  if (parent.cells.type === undefined) return undefined;
  const types = (variations.length > 0 ? variations : [parent]).map(({ cells }) => typeOf(cells));
  const hasFiles = types.some((type) => type.includes('downloadable'));
  if (hasFiles) warn(context, parent.number, say('imports.woocommerce.downloadsMissing'));
  if (!types.every((type) => type.includes('virtual'))) return 'physical';
  return hasFiles ? 'digital' : 'service';
}

/**
 * WordPress separates paragraphs with empty lines, and its exporter escapes line breaks as "\n".
 */
function toParagraphs(text = ''): string {
  const lines = text.replace(/\\?\\n/g, (escape) => (escape.length === 3 ? '\\n' : '\n'));
  return lines
    .split(/\n\s*\n/)
    .map((part) => part.trim())
    .map((part) =>
      STARTS_A_BLOCK.test(part) ? part : `<p>${part.replace(/(?<!>)\n(?!<)/g, '<br>')}</p>`,
    )
    .join('');
}

function typeOf({ type = '' }: Cells): string {
  return type.normalize('NFKC').toLowerCase();
}

function isVariation(cells: Cells): boolean {
  return cells.type ? typeOf(cells).includes('variation') : Boolean(cells.parent);
}

/** Without a Type column, a row with no price is taken to be a parent. */
function isVariable(cells: Cells): boolean {
  if (cells.type !== undefined) return typeOf(cells).includes('variable');
  return cells.parent !== undefined && !cells.price && !cells.salePrice;
}
