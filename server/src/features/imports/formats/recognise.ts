import type { ImportColumns, ImportFormat } from '@markethall/shared';
import { isCurrencySign, isSignOf } from '../currency-signs';
import { quote } from '../faults';
import { wrongCurrency } from '../numbers';
import { etsy } from './etsy';
import type { Format } from './format';
import { markethall } from './markethall';
import { plain } from './plain';
import { shopify } from './shopify';
import { simplify } from './simplify';
import { woocommerce } from './woocommerce';

/** In the order in which they are tried. */
export const FORMATS: Record<ImportFormat, Format> = {
  markethall,
  shopify,
  woocommerce,
  etsy,
  plain,
};

export const PRICE_FIELDS = ['price', 'salePrice', 'compareAtPrice'];

/** Words beside "Price" that do not change what it is. "Cents" or "net" would. */
const ASIDES = /\b(in|incl|inc|inkl|vat|mwst|ttc|brutto|gross|each)\b/g;

const KNOWN_HEADERS = new Set(
  Object.values(FORMATS).flatMap(({ headers }) => Object.values(headers).flat().map(squeeze)),
);

/** What a file's columns hold. */
export interface Layout {
  format: Format;
  /** Each field's column, counted from 0. */
  columns: Map<string, number>;
  /** Why no import can start with it. */
  obstacle: string | null;
}

export function countKnownHeaders(cells: string[], chosen: ImportColumns): number {
  const named = Object.values(chosen).map((name) => name && squeeze(name));
  const isKnown = (name: string): boolean => KNOWN_HEADERS.has(name) || named.includes(name);
  return new Set(
    cells
      .slice(0, 500)
      .filter((cell) => cell.trim() && cell.length < 300)
      .flatMap((cell) => spellingsOf(cell).find(isKnown) ?? []),
  ).size;
}

export function recognise(headers: string[], currency: string, chosen: ImportColumns = {}): Layout {
  const spellings = headers.map(spellingsOf);
  const layouts = Object.values(FORMATS).map((format) => ({
    format,
    columns: findColumns(format, spellings),
  }));
  const { format, columns } = layouts.find((one) =>
    one.format.isShownBy((field) => one.columns.has(field)),
  ) ?? { format: plain, columns: new Map<string, number>() };

  const obstacle =
    applyChoices(columns, headers, chosen) ?? findObstacle(columns, headers, currency, chosen);
  return { format, columns, obstacle };
}

function findColumns({ headers }: Format, spellings: string[][]): Map<string, number> {
  const columns = new Map<string, number>();
  for (const [field, names] of Object.entries(headers)) {
    const indexes = names
      .map(squeeze)
      .map((name) => spellings.findIndex((own) => own.includes(name)));
    const index = indexes.find((one) => one >= 0);
    if (index !== undefined) columns.set(field, index);
  }
  return columns;
}

/** Answers what is wrong with the choices, if anything. */
function applyChoices(
  columns: Map<string, number>,
  headers: string[],
  chosen: ImportColumns,
): string | undefined {
  for (const [field, name] of Object.entries(chosen)) {
    columns.delete(field);
    if (!name) continue;
    const exact = headers.indexOf(name);
    const index =
      exact >= 0 ? exact : headers.findIndex((header) => squeeze(header) === squeeze(name));
    if (index < 0) return `The file has no column ${quote(name)}. ${listOf(headers)}`;

    // The seller knows better what this column holds.
    for (const [other, at] of columns)
      if (at === index && !(other in chosen)) columns.delete(other);
    columns.set(field, index);
  }
  return undefined;
}

function findObstacle(
  columns: Map<string, number>,
  headers: string[],
  currency: string,
  chosen: ImportColumns,
): string | null {
  const missing = ['title', 'price'].filter(
    (field) => !columns.has(field) && !(field === 'price' && columns.has('salePrice')),
  );
  if (missing.length > 0) {
    return `Say which column holds the ${missing.join(' and which the ')}. ${listOf(headers)}`;
  }

  for (const field of ['title', ...PRICE_FIELDS]) {
    const header = headers[columns.get(field) ?? -1];
    if (!header) continue;
    if (
      !(field in chosen) &&
      headers.some((other) => squeeze(other) === squeeze(`${header} 2`) && other.endsWith(' (2)'))
    ) {
      return `Two columns are called ${quote(header)}. Say which one to use.`;
    }
    if (field !== 'title' && signsIn(header).some((sign) => !isSignOf(currency, sign))) {
      return wrongCurrency(`The column ${quote(header)}`, currency);
    }
  }
  return null;
}

/** A header as it stands, and without a currency: "Preis in EUR" is also "preis". */
function spellingsOf(header: string): string[] {
  const bare = signsIn(header).reduce((text, sign) => text.replace(sign, ' '), header);
  return [squeeze(header), squeeze(simplify(bare).replace(ASIDES, ''))];
}

function signsIn(header: string): string[] {
  const words = header.match(/\b[A-Z]{1,3}\$|\p{Currency_Symbol}|\p{Letter}+/gu) ?? [];
  // "All", "top" and "cup" are currencies too, but only in capitals and beside other words.
  const isCode = (word: string): boolean =>
    word.length !== 3 || /^([A-Z]{3}|usd|eur|gbp|chf|jpy|aud|cad|sek|nok|dkk)$/.test(word);
  return words.length > 1 ? words.filter((word) => isCode(word) && isCurrencySign(word)) : [];
}

/** "Product name", "product_name" and "ProductName" are one header. */
function squeeze(header: string): string {
  return simplify(header).replaceAll(' ', '') || header;
}

function listOf(headers: string[]): string {
  const shown = headers.slice(0, 12).map(quote).join(', ');
  return `Its columns are ${shown}${headers.length > 12 ? ' and more' : ''}.`;
}
