import { useTranslations } from 'next-intl';
import type { VariantField } from './variant-draft';

export interface GridColumn {
  field: VariantField;
  label: string;
  inputMode?: 'decimal' | 'numeric';
  placeholder?: string;
  /** The column span on phones, out of six. */
  width: string;
}

export function useGridColumns(): GridColumn[] {
  const t = useTranslations('variants');
  return [
    { field: 'price', label: t('fields.price'), inputMode: 'decimal', width: 'col-span-2' },
    {
      field: 'compareAtPrice',
      label: t('fields.compareAt'),
      inputMode: 'decimal',
      width: 'col-span-2',
    },
    {
      field: 'stock',
      label: t('fields.stock'),
      inputMode: 'numeric',
      placeholder: t('fields.unlimited'),
      width: 'col-span-2',
    },
    { field: 'sku', label: t('fields.sku'), width: 'col-span-3' },
    { field: 'barcode', label: t('fields.barcode'), inputMode: 'numeric', width: 'col-span-3' },
  ];
}

/**
 * The header and the rows share this grid, so their columns line up when the card is wide enough.
 */
export const GRID_ROW =
  'grid grid-cols-6 gap-2 px-4 sm:px-6 @3xl:grid-cols-[minmax(0,1.3fr)_5.75rem_5.75rem_5.75rem_minmax(0,1fr)_8.75rem_2rem]';
