import type { Words } from '@/lib/i18n/words';
import type { StatusLook } from '../../../ui/tone';

interface Stocked {
  lowStockAt: number | null;
  variants: { stock: number | null }[];
}

/** What a product's stock calls for, if anything. */
export function stockWarning(
  { lowStockAt, variants }: Stocked,
  t: Words<'products.list'>,
): StatusLook | null {
  if (variants.every(({ stock }) => stock === 0)) return { label: t('soldOut'), tone: 'bad' };
  if (lowStockAt === null) return null;
  const low = variants.filter(({ stock }) => stock !== null && stock <= lowStockAt).length;
  if (low === 0) return null;
  return {
    label: low < variants.length ? t('someLow', { count: low }) : t('lowStock'),
    tone: 'warn',
  };
}
