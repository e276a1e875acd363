import type { ImportFormat } from '@markethall/shared';
import type { Change } from '../../products/merge-product';
import type { ListedVariant } from '../../products/merge-variants';
import { isRounded, type Cells, type Reading, type Row } from '../row';

/** Where a row belongs, and how its product is known again in a later import. */
export interface Place {
  /** Rows of one group make one product. A row without is a product by itself. */
  group?: string;
  /** Another name by which rows may refer to this row's group. */
  alias?: string;
  /** Names the product. It may repeat, and is missing from a row that only adds to a product. */
  key?: string;
  /** A weaker name that outlasts a new title, such as a SKU. */
  code?: string;
  /** A weaker name that outlasts a new code. */
  title?: string;
}

export type DraftVariant = ListedVariant & {
  row: number;
  /** What it had when our own export was made. */
  exportedStock?: number;
};

export interface DraftPicture {
  row: number;
  url: string;
  alt?: string;
}

/** A product as its rows describe it, not yet checked. Undefined leaves a field as it is. */
export interface Draft {
  row: number;
  details: Omit<Change, 'variants'> & { title: string };
  variants: DraftVariant[];
  pictures: DraftPicture[];
}

export interface Format {
  name: ImportFormat;
  /** The headers that each field goes by, the best first. Case and punctuation do not count. */
  headers: Record<string, string[]>;
  /** Whether a file with columns for these fields is in this format. */
  isShownBy: (has: (field: string) => boolean) => boolean;
  placeOf: (cells: Cells) => Place;
  /** Gets the rows of one group, in order. Null, with notes that say why, leaves them all out. */
  toDraft: (rows: [Row, ...Row[]], reading: Reading) => Draft | null;
}

export function numbered(count: number): number[] {
  return Array.from({ length: count }, (_item, index) => index + 1);
}

/** For a format without ids, where neither a SKU nor a title alone says which product it is. */
export function bySkuAndTitle(cells: Cells): Place {
  // A spreadsheet drops a number's leading zeros, and rounds a long one beyond recognition.
  const sku = isRounded(cells.sku) ? '' : (cells.sku ?? '').replace(/^'?0{0,20}(?=\d+$)/, '');
  const title = oneLine(cells.title);
  return { key: `${sku}\n${title}`, code: sku || undefined, title };
}

export function oneLine(text = ''): string {
  const lines = text.split('\n').map((line) => line.trim());
  return lines.filter(Boolean).join(' ');
}
