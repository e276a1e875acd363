import { MAX_OPTIONS } from '@markethall/shared';
import { say } from '../../../../infra/words';
import { quote } from '../faults';
import {
  attempt,
  type Cells,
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
import type { DraftVariant } from './format';
import { shareStock } from './share-stock';
import { ATTRIBUTES } from './woocommerce-headers';

interface Variations {
  optionNames: string[] | undefined;
  variants: DraftVariant[];
}

export function readVariant(context: ParseContext, { number: row, cells }: Row): DraftVariant[] {
  return attempt(context, row, () => {
    const variant = {
      row,
      ...readPrices(context, cells),
      ...readCodes(cells),
      stock: stockOf(context, cells),
      weightGrams: readWeight(context, { number: row, cells }),
    };
    if (cells.salePrice && (cells.saleStart || cells.saleEnd)) {
      warn(context, row, say('imports.woocommerce.saleDates'));
    } else if (cells.salePrice && variant.price === 0) {
      warn(context, row, say('imports.woocommerce.freeSale'));
    }
    return [variant];
  });
}

/** Only attributes that the variations use become options. The parent may list more. */
export function readVariations(context: ParseContext, parent: Row, variations: Row[]): Variations {
  const withAttributes = variations.map((row) => ({ row, attributes: attributesOf(row.cells) }));
  const names = [
    ...new Set(withAttributes.flatMap(({ attributes }) => [...attributes.keys()])),
  ].slice(0, ATTRIBUTES.length);
  for (const [name, values] of attributesOf(parent.cells)) {
    if (values.length > 1 && withAttributes.some(({ attributes }) => !attributes.has(name))) {
      warn(context, parent.number, say('imports.woocommerce.anyValue', { text: quote(name) }));
    }
  }

  const parentWeight = readWeight(context, parent);
  const sharing: DraftVariant[] = [];
  const variants = withAttributes.flatMap(({ row, attributes }) =>
    readVariant(context, row).map((variant) => {
      if (variant.weightGrams === null) variant.weightGrams = parentWeight;
      if (names.length === 0) variant.title = row.cells.title;
      else
        variant.optionValues = foldExtras(
          names.map((name) => attributes.get(name)?.join(', ') ?? 'Any'),
        );
      if (row.cells.status === '0' && parent.cells.status !== '0') {
        variant.stock = 0;
        warn(context, row.number, say('imports.woocommerce.switchedOff'));
      } else if (variant.stock === null && !allowsBackorders(row.cells)) sharing.push(variant);
      return variant;
    }),
  );

  const parentStock = /^\d+$/.test(parent.cells.stock ?? '') && !allowsBackorders(parent.cells);
  if (parentStock) shareStock(context, parent.number, Number(parent.cells.stock), sharing);
  return { optionNames: optionNamesOf(parent.cells, names), variants };
}

/** Returns undefined for a file exported without attributes, which leaves the options unchanged. */
export function optionNamesOf({ attributeName1 }: Cells, names: string[]): string[] | undefined {
  return attributeName1 === undefined ? undefined : foldExtras(names);
}

function stockOf(context: ParseContext, cells: Cells): number | null | undefined {
  if (allowsBackorders(cells)) return null;
  const counted = cells.stock === 'parent' ? null : readStock(context, cells.stock);
  const isInStock = readFlag(cells.isInStock);
  if (isInStock === undefined) return counted;
  return isInStock ? counted : (counted ?? 0);
}

function allowsBackorders({ backorders, isInStock }: Cells): boolean {
  return isInStock === 'backorder' || backorders === 'notify' || readFlag(backorders) === true;
}

function attributesOf(cells: Cells): Map<string, string[]> {
  const attributes = new Map<string, string[]>();
  for (const n of ATTRIBUTES) {
    const [name, values] = [cells[`attributeName${n}`], cells[`attributeValue${n}`]];
    if (name && values) attributes.set(name, readList(values));
  }
  return attributes;
}

/** Joins any options beyond the limit into the last one. */
function foldExtras(items: string[]): string[] {
  if (items.length <= MAX_OPTIONS) return items;
  return [...items.slice(0, MAX_OPTIONS - 1), items.slice(MAX_OPTIONS - 1).join(', ')];
}
