import { toDecimalText } from '@markethall/shared/money';

/** Tells spreadsheets that the file is UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** Apostrophes in front count too, so that `withoutFormulaGuard` never takes one of the text's own. */
const LIKE_A_FORMULA = /^'*(\s*[=+\-@]|[\t\r])/;

export type Cell = string | number | null | { amount: number; currency: string };

export function csvRow(cells: Cell[]): string {
  return `${cells.map(toText).join(',')}\r\n`;
}

/** Undoes what `csvRow`, and other programs too, do to text that starts like a formula. */
export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && LIKE_A_FORMULA.test(cell) ? cell.slice(1) : cell;
}

function toText(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return String(cell);
  if (typeof cell === 'object') return toDecimalText(cell.amount, cell.currency);
  // A spreadsheet would run text that starts like a formula.
  const text = LIKE_A_FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
