import { toDecimalText } from '@markethall/shared/money';

/** Tells spreadsheets that the file is UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';

/**
 * Also matches leading apostrophes, so that `withoutFormulaGuard` never removes an original one.
 */
const LIKE_A_FORMULA = /^'*(\s*[=+\-@]|[\t\r])/;

export type Cell = string | number | null | { amount: number; currency: string };

export function csvRow(cells: Cell[]): string {
  return `${cells.map(toText).join(',')}\r\n`;
}

/**
 * Removes the apostrophe that `csvRow` and other programs put before text that looks like a
 * formula.
 */
export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && LIKE_A_FORMULA.test(cell) ? cell.slice(1) : cell;
}

function toText(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return String(cell);
  if (typeof cell === 'object') return toDecimalText(cell.amount, cell.currency);
  // Prevents CSV injection: a spreadsheet would evaluate text that looks like a formula.
  const text = LIKE_A_FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
