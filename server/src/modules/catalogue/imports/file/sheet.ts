import { say } from '../../../../infra/words';
import { FileFault } from '../faults';

/** The most rows that a spreadsheet can hold. */
const MAX_LINES = 1_048_576;

export const MAX_ROW_BYTES = 2 * 1024 * 1024;
export const MAX_COLUMNS = 16_384;

/** A non-empty row of a file. */
export interface SheetRow {
  /** The row number that a spreadsheet would show. */
  number: number;
  cells: string[];
}

/** Returns null for an empty row. */
export function toSheetRow(number: number, cells: string[]): SheetRow | null {
  if (number > MAX_LINES) {
    throw new FileFault(say('imports.file.tooManyLines'), number);
  }
  return cells.some((cell) => cell.trim()) ? { number, cells } : null;
}

export function rowTooLong(row: number): FileFault {
  const size = `${MAX_ROW_BYTES / 1024 / 1024} MB`;
  return new FileFault(say('imports.file.rowTooLong', { size }), row);
}

export async function takeFirst<Item>(items: AsyncIterable<Item>, count: number): Promise<Item[]> {
  const taken: Item[] = [];
  for await (const item of items) if (taken.push(item) >= count) break;
  return taken;
}
