import type { Product } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Price } from '@/components/ui/price';

export function LowestPrice({ product: { variants, currency } }: { product: Product }): ReactNode {
  const [cheapest] = variants.toSorted((a, b) => a.price - b.price);
  if (!cheapest) return null;
  return (
    <Price
      amount={cheapest.price}
      currency={currency}
      interval={cheapest.interval}
      from={variants.some(({ price }) => price > cheapest.price)}
    />
  );
}
