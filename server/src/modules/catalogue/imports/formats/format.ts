import type { ImportFormat } from '@markethall/shared';
import type { Change } from '../../products/merge-product';
import type { ListedVariant } from '../../products/merge-variants';
import { type Cells, isRounded, type ParseContext, type Row } from '../row';

/** Identifies the product that a row belongs to, both within the file and in later imports. */
export interface RowIdentity {
  /** Rows with the same group form one product. A row without one is a product by itself. */
  group?: string;
  /** Another name by which rows may refer to this row's group. */
  alias?: string;
  /** Identifies the product. It need not be unique, and rows that only extend a product omit it. */
  key?: string;
  /** A fallback identifier, such as a SKU, for when the title has changed. */
  code?: string;
  /** A fallback identifier for when the code has changed. */
  title?: string;
}

export type DraftVariant = ListedVariant & {
  row: number;
  /** The variant's stock at the time of our own export. */
  exportedStock?: number;
  /** The file has no quantity for it, so `stock` applies only if the variant is new. */
  isStockUnknown?: boolean;
};

export interface DraftPicture {
  row: number;
  url: string;
  alt?: string;
}

/** A product as its rows describe it, before validation. Undefined leaves a field unchanged. */
export interface Draft {
  row: number;
  details: Omit<Change, 'variants'> & { title: string };
  variants: DraftVariant[];
  pictures: DraftPicture[];
}

export interface Format {
  name: ImportFormat;
  /** The accepted headers for each field, best first. Case and punctuation are ignored. */
  headers: Record<string, string[]>;
  /** Whether a file with columns for these fields is in this format. */
  matches: (has: (field: string) => boolean) => boolean;
  identify: (cells: Cells) => RowIdentity;
  /** Builds a draft from one group's rows. To skip them all, it adds notes and returns null. */
  toDraft: (rows: [Row, ...Row[]], context: ParseContext) => Draft | null;
}

export function numbered(count: number): number[] {
  return Array.from({ length: count }, (_item, index) => index + 1);
}

/** For formats without ids, where neither the SKU nor the title alone identifies a product. */
export function bySkuAndTitle(cells: Cells): RowIdentity {
  // Spreadsheets drop a number's leading zeros, and round long numbers.
  const sku = isRounded(cells.sku) ? '' : (cells.sku ?? '').replace(/^'?0{0,20}(?=\d+$)/, '');
  const title = oneLine(cells.title);
  return { key: `${sku}\n${title}`, code: sku || undefined, title };
}

export function oneLine(text = ''): string {
  const lines = text.split('\n').map((line) => line.trim());
  return lines.filter(Boolean).join(' ');
}
