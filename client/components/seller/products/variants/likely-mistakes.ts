import { parseDecimalText } from '@markethall/shared/money';
import type { VariantDraft } from './variant-draft';

export function skusOf(drafts: VariantDraft[]): string[] {
  return drafts.map(({ sku }) => sku.trim()).filter(Boolean);
}

/** Ignores letter case, as people who read a label do. */
export function findRepeatedSkus(drafts: VariantDraft[]): string[] {
  const seen = new Set<string>();
  const repeated = new Map<string, string>();
  for (const sku of skusOf(drafts)) {
    const key = sku.toLowerCase();
    if (seen.has(key)) repeated.set(key, sku);
    seen.add(key);
  }
  return [...repeated.values()];
}

/** Buyers are shown a compare-at price only if it is above the price. */
export function findLowCompareAtPrices(
  drafts: VariantDraft[],
  currency: string,
  conventions: string,
): { price: number; compareAtPrice: number }[] {
  return drafts.flatMap((draft) => {
    const price = parseDecimalText(draft.price, currency, conventions);
    const compareAtPrice = parseDecimalText(draft.compareAtPrice, currency, conventions);
    return price !== null && compareAtPrice !== null && compareAtPrice <= price
      ? [{ price, compareAtPrice }]
      : [];
  });
}
