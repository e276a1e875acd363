import type { Variant } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Price } from '@/components/ui/price';
import { isSoldOut } from '@/lib/buying';
import { usePlanLabels } from '@/lib/use-plan-labels';

interface VariantPickerProps {
  variants: Variant[];
  currency: string;
  chosen: Variant;
  onChoose: (variant: Variant) => void;
}

export function VariantPicker({
  variants,
  currency,
  chosen,
  onChoose,
}: VariantPickerProps): ReactNode {
  const t = useTranslations('product');
  const { variantName } = usePlanLabels();
  return (
    <fieldset className="min-w-0">
      <legend className="mb-2 text-sm font-medium">{t('chooseVariant')}</legend>
      <div className="grid grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))] gap-2">
        {variants.map((variant) => (
          <label
            key={variant.id}
            className="relative rounded-xl border border-line-strong bg-surface px-3.5 py-2.5 text-sm transition hover:border-accent has-checked:border-accent has-checked:bg-accent-soft has-checked:ring-1 has-checked:ring-accent"
          >
            <input
              type="radio"
              name="variant"
              value={variant.id}
              className="absolute inset-0 size-full cursor-pointer appearance-none rounded-xl outline-offset-4"
              checked={variant.id === chosen.id}
              onChange={() => onChoose(variant)}
            />
            <span className="block font-medium">{variantName(variant)}</span>
            <span className="text-muted">
              {isSoldOut(variant) ? (
                t('soldOut')
              ) : (
                <Price amount={variant.price} currency={currency} interval={variant.interval} />
              )}
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
