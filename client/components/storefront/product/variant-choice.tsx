import type { Product, Variant, WantedItem } from '@markethall/shared';
import { type ReactNode, useState } from 'react';
import { buyableQuantity, isSoldOut } from '@/lib/buying';
import { OptionPickers } from './option-pickers';
import { VariantPicker } from './variant-picker';

export interface VariantChoice {
  variant: Variant;
  /** The raw text of the quantity field. */
  quantity: string;
  item: WantedItem;
  choose: (variant: Variant) => void;
  setQuantity: (quantity: string) => void;
}

/**
 * The buyer's selected variant and quantity. It starts with the requested variant, or else the
 * first in stock.
 */
export function useVariantChoice(variants: Variant[], wantedId?: string): VariantChoice | null {
  const [chosenId, setChosenId] = useState(wantedId);
  const [quantity, setQuantity] = useState('1');
  const variant =
    variants.find(({ id }) => id === chosenId) ??
    variants.find((one) => !isSoldOut(one)) ??
    variants[0];
  if (!variant) return null;

  function choose(next: Variant): void {
    setChosenId(next.id);
    setQuantity(String(buyableQuantity(quantity, next)));
  }
  const item = { variantId: variant.id, quantity: buyableQuantity(quantity, variant) };
  return { variant, quantity, item, choose, setQuantity };
}

interface VariantPickersProps {
  product: Pick<Product, 'currency' | 'options' | 'variants'>;
  choice: VariantChoice;
}

export function VariantPickers({ product, choice }: VariantPickersProps): ReactNode {
  const { options, variants, currency } = product;
  const common = { variants, currency, chosen: choice.variant, onChoose: choice.choose };
  if (options.length > 0) return <OptionPickers options={options} {...common} />;
  if (variants.length > 1 || choice.variant.title) return <VariantPicker {...common} />;
  return <input type="hidden" name="variant" value={choice.variant.id} />;
}
