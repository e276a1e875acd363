import type { Translator } from '@/lib/i18n/translator';
import type { BadgeProps } from '../../../ui/tone';

interface Stocked {
  lowStockAt: number | null;
  variants: { stock: number | null }[];
}

/** The sold-out or low-stock badge for a product, or null if it needs none. */
export function stockWarning(
  { lowStockAt, variants }: Stocked,
  t: Translator<'products.list'>,
): BadgeProps | null {
  if (variants.every(({ stock }) => stock === 0)) return { label: t('soldOut'), tone: 'bad' };
  if (lowStockAt === null) return null;
  const low = variants.filter(({ stock }) => stock !== null && stock <= lowStockAt).length;
  if (low === 0) return null;
  return {
    label: low < variants.length ? t('someLow', { count: low }) : t('lowStock'),
    tone: 'warn',
  };
}
