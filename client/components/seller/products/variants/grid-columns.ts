import { clsx } from 'clsx';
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

export function useGridColumns(isPhysical: boolean): GridColumn[] {
  const t = useTranslations('variants');
  // On phones, the numbers fill one row of three or two rows of two.
  const width = isPhysical ? 'col-span-3' : 'col-span-2';
  const weight: GridColumn = {
    field: 'weightGrams',
    label: t('fields.weightInGrams'),
    inputMode: 'numeric',
    width,
  };
  return [
    { field: 'price', label: t('fields.price'), inputMode: 'decimal', width },
    {
      field: 'compareAtPrice',
      label: t('fields.compareAt'),
      inputMode: 'decimal',
      width,
    },
    {
      field: 'onHand',
      label: t('fields.onHand'),
      inputMode: 'numeric',
      placeholder: t('fields.unlimited'),
      width,
    },
    ...(isPhysical ? [weight] : []),
    { field: 'sku', label: t('fields.sku'), width: 'col-span-3' },
    { field: 'barcode', label: t('fields.barcode'), inputMode: 'numeric', width: 'col-span-3' },
  ];
}

/**
 * The header and the rows share this grid, so their columns line up when the card is wide enough.
 */
export function gridRowOf(isPhysical: boolean): string {
  return clsx(
    'grid grid-cols-6 gap-2 px-4 sm:px-6',
    isPhysical
      ? '@4xl:grid-cols-[minmax(0,1.3fr)_repeat(3,5.75rem)_4.75rem_minmax(0,1fr)_8.75rem_2rem]'
      : '@4xl:grid-cols-[minmax(0,1.3fr)_repeat(3,5.75rem)_minmax(0,1fr)_8.75rem_2rem]',
  );
}
