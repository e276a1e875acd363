import { say } from '../../../infra/words';
import { isSignOf } from './currency-signs';
import { quote, RowFault } from './faults';
import { type DecimalMarks, readCount, readPrice, wrongCurrency } from './numbers';

/** A row's cells by field. A field is missing where the file has no column for it. */
export type Cells = Partial<Record<string, string>>;

export interface Row {
  number: number;
  cells: Cells;
}

export interface Note {
  kind: 'problem' | 'warning';
  row: number;
  message: string;
}

/** The settings for parsing rows, and the list that collects problems and warnings. */
export interface ParseContext {
  currency: string;
  marks: DecimalMarks;
  notes: Note[];
}

const YES = /^(1(\.0)?|true|yes|y|x|wahr|ja|vrai|oui|s[ií]|verdadero)$/i;
const NO = /^(0(\.0)?|false|no|n|falsch|nein|faux|non|falso)$/i;
const UNLIMITED = /^(unlimited|∞|in ?stock|available|true|yes|y|ja|unbegrenzt|auf lager)$/i;
const NO_PRICE = /^([-–—]|n\/a)$/i;
const SOLD_OUT = /^(sold ?out|out ?of ?stock|none|false|no|n|nein|ausverkauft)$/i;

export function skip({ notes }: ParseContext, row: number, message: string): void {
  notes.push({ kind: 'problem', row, message });
}

export function warn({ notes }: ParseContext, row: number, message: string): void {
  notes.push({ kind: 'warning', row, message });
}

/** Returns the result of `read`. On a `RowFault`, skips the row and returns an empty list. */
export function attempt<Result>(
  context: ParseContext,
  row: number,
  read: () => Result[],
): Result[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RowFault)) throw error;
    skip(context, row, error.message);
    return [];
  }
}

/** Returns undefined for a missing column (no change), and null for an empty cell (clear it). */
export function optional<Value>(
  cell: string | undefined,
  read: (cell: string) => Value,
): Value | null | undefined {
  return cell === undefined ? undefined : cell ? read(cell) : null;
}

export function readFlag(cell: string | undefined): boolean | undefined {
  return YES.test(cell ?? '') || (NO.test(cell ?? '') ? false : undefined);
}

export interface Prices {
  price: number;
  compareAtPrice?: number | null;
}

export function readPrices({ currency, marks }: ParseContext, cells: Cells): Prices {
  if (cells.currency && !isSignOf(currency, cells.currency)) {
    throw new RowFault(wrongCurrency('row', cells.currency, currency));
  }
  const [regular, sale, former] = [cells.price, cells.salePrice, cells.compareAtPrice].map((cell) =>
    optional(cell, (text) => (NO_PRICE.test(text) ? null : readPrice(text, currency, marks))),
  );
  const price = sale ?? regular;
  if (price === null || price === undefined) throw new RowFault(say('imports.rows.noPrice'));
  if (sale === undefined) return { price, compareAtPrice: former };
  return { price, compareAtPrice: former ?? (sale === null ? null : regular) };
}

export function readStock(
  { marks }: ParseContext,
  cell: string | undefined,
): number | null | undefined {
  return optional(cell, (text) => {
    if (UNLIMITED.test(text)) return null;
    try {
      return SOLD_OUT.test(text) ? 0 : readCount(text, marks.chosen ?? marks.shown);
    } catch (cause) {
      throw new RowFault(say('imports.numbers.stockNotWhole', { text: quote(text) }), { cause });
    }
  });
}

/** Whether a spreadsheet has turned a code into a rounded number, such as "4.00638E+12". */
export function isRounded(code: string | null | undefined): boolean {
  return /^\d([.,]\d+)?E\+\d+$/.test(code ?? '');
}

/** Strips the leading apostrophe or `="…"` that makes a spreadsheet keep a code as text. */
export function readCodes({ sku, barcode }: Cells): {
  sku?: string | null;
  barcode?: string | null;
} {
  const read = (cell: string): string =>
    cell.replace(/^'(?='*\d[\dE./-]*$)/i, '').replace(/^="(.*)"$/, '$1');
  return { sku: optional(sku, read), barcode: optional(barcode, read) };
}

/** Parses a comma-separated list, where "\," is a comma inside an item. */
export function readList(cell = ''): string[] {
  const items = cell.match(/(?:\\[\\,]|[^,])+/g) ?? [];
  return items.map((item) => item.replace(/\\([\\,])/g, '$1').trim()).filter(Boolean);
}

export function writeList(items: string[]): string {
  return items.map((item) => item.replace(/[\\,]/g, '\\$&')).join(', ');
}

/** A URL may contain commas, so split only where the next URL begins. */
export function readUrls(cell = ''): string[] {
  return cell.split(/(?<![\s,;|])[\s,;|]+(?=https?:\/\/)/i).filter(Boolean);
}
