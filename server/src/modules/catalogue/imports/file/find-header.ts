import type { ImportColumns } from '@markethall/shared';
import { countKnownHeaders } from '../formats/recognise';
import type { SheetRow } from './sheet';

/** How many rows a header is looked for in. */
export const ROWS_TO_INSPECT = 30;

export interface Header {
  /** Products start below it. Where a file has no header, it is the row above the first. */
  row: number;
  /** One for each column, and no two the same. */
  names: string[];
  /** How sure it is, to choose between delimiters and between sheets. */
  score: number;
}

/** Finds the header below whatever title and notes stand above it. */
export function findHeader(firstRows: SheetRow[], chosen: ImportColumns = {}): Header | null {
  const rows = firstRows.slice(0, ROWS_TO_INSPECT);
  const width = commonest(rows.map(({ cells }) => cells.length));
  const regularity =
    width > 1 ? rows.filter(({ cells }) => cells.length === width).length / rows.length : 0;

  const [best] = rows
    .map((row) => ({ row, known: countKnownHeaders(row.cells, chosen) }))
    .sort((a, b) => b.known - a.known);
  if (!best) return null;
  const usuallyFilled = commonest(rows.map(countFilled));
  const firstFull = rows.find((row) => countFilled(row) >= usuallyFilled) ?? best.row;

  // One known word alone may just as well be part of a title, or of a product.
  const { number, cells } = best.known >= 2 ? best.row : firstFull;
  const known = countKnownHeaders(cells, chosen);
  const isData = known < 2 && cells.some((cell) => /^\W{0,3}\d[\d.,\s]*\W{0,3}$/.test(cell));
  if (isData)
    return { row: number - 1, names: nameColumns(cells.map(() => '')), score: regularity };
  return { row: number, names: nameColumns(cells), score: known + regularity };
}

function nameColumns(cells: string[]): string[] {
  const counts = new Map<string, number>();
  return cells.map((cell, index) => {
    const name =
      cell
        .replace(/[\s\p{Control}]+/gu, ' ')
        .trim()
        .slice(0, 250) || `Column ${lettersOf(index)}`;
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
    counts.set(name.toLowerCase(), count);
    return count > 1 ? `${name} (${count})` : name;
  });
}

function lettersOf(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : lettersOf(Math.floor(index / 26) - 1) + last;
}

function countFilled({ cells }: SheetRow): number {
  return cells.filter((cell) => cell.trim()).length;
}

/** Of two that are as common, the larger. */
function commonest(numbers: number[]): number {
  const countOf = (number: number): number => numbers.filter((other) => other === number).length;
  return numbers.toSorted((a, b) => countOf(b) - countOf(a) || b - a)[0] ?? 0;
}
