import type { ImportChoices, ImportField, ImportFormat, ImportSummary } from '@markethall/shared';
import type { StatusLook } from '@/components/ui/tone';
import { count } from '@/lib/words';

export const IMPORT_STATUSES: Record<ImportSummary['status'], StatusLook> = {
  waiting: { label: 'Not started', tone: 'neutral' },
  running: { label: 'Importing', tone: 'info' },
  done: { label: 'Done', tone: 'good' },
  failed: { label: 'Failed', tone: 'bad' },
};

export const FORMAT_NAMES: Record<ImportFormat, string> = {
  shopify: 'Shopify export',
  woocommerce: 'WooCommerce export',
  etsy: 'Etsy export',
  markethall: 'Markethall export',
  plain: 'Your own spreadsheet',
};

export const FIELD_NAMES: Record<ImportField, string> = {
  title: 'Title',
  price: 'Price',
  salePrice: 'Sale price',
  compareAtPrice: 'Compare-at price',
  currency: 'Currency',
  description: 'Description',
  sku: 'SKU',
  barcode: 'Barcode',
  stock: 'Stock',
  category: 'Category',
  tags: 'Tags',
  pictures: 'Picture addresses',
  status: 'Status',
};

export const DECIMAL_MARKS: Record<NonNullable<ImportChoices['decimalMark']>, string> = {
  point: 'Point, as in 1,234.50',
  comma: 'Comma, as in 1.234,50',
};

export const ENCODING_NAMES: Record<NonNullable<ImportChoices['encoding']>, string> = {
  'utf-8': 'Unicode (UTF-8)',
  'utf-16le': 'Unicode (UTF-16 LE)',
  'utf-16be': 'Unicode (UTF-16 BE)',
  'windows-1252': 'Western European (Windows-1252)',
  'windows-1250': 'Central European (Windows-1250)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1254': 'Turkish (Windows-1254)',
  macintosh: 'Western European (Mac)',
  shift_jis: 'Japanese (Shift JIS)',
  gb18030: 'Simplified Chinese (GB 18030)',
  big5: 'Traditional Chinese (Big5)',
  'euc-kr': 'Korean (EUC-KR)',
};

/** Such as "12 new, 3 updated, 1 row skipped". */
export function outcomeText({ products, rows }: ImportSummary): string {
  const { created, updated, unchanged } = products;
  const parts = Object.entries({ new: created, updated, unchanged })
    .filter(([, amount]) => amount > 0)
    .map(([word, amount]) => `${amount.toLocaleString('en-US')} ${word}`);
  if (rows.skipped > 0) parts.push(`${count(rows.skipped, 'row')} skipped`);
  return parts.join(', ');
}
