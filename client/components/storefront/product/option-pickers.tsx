import type { Product, Variant } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Select } from '@/components/ui/controls';
import { isSoldOut } from '@/lib/buying';
import { useFormat } from '@/lib/i18n/format';
import { choicesOf, sideEffectOf } from '@/lib/options';
import { usePlanLabels } from '@/lib/use-plan-labels';
import { OptionPicker } from './option-picker';

interface OptionPickersProps extends Pick<Product, 'options' | 'variants' | 'currency'> {
  chosen: Variant;
  onChoose: (variant: Variant) => void;
}

export function OptionPickers({
  options,
  variants,
  currency,
  chosen,
  onChoose,
}: OptionPickersProps): ReactNode {
  const t = useTranslations('product.options');
  const format = useFormat();
  const { variantName } = usePlanLabels();
  const [sideEffect, setSideEffect] = useState('');
  const names = options.map(({ name }) => name);

  function choose(option: number, variant: Variant): void {
    setSideEffect(sideEffectOf(names, option, chosen, variant, t, format));
    onChoose(variant);
  }

  return (
    <div>
      <div className="space-y-5 noscript:hidden">
        {names.map((name, option) => (
          <OptionPicker
            key={name}
            name={name}
            choices={choicesOf(variants, chosen, option)}
            value={chosen.optionValues[option] ?? ''}
            onChoose={(variant) => choose(option, variant)}
          />
        ))}
      </div>
      <p aria-live="polite" className="text-sm text-muted not-empty:mt-3">
        {sideEffect}
      </p>
      {/* The form submits this select. It is visible only without JavaScript, when the option
          buttons cannot pick a variant. */}
      <Select
        name="variant"
        aria-label={names.join(' / ')}
        className="not-noscript:hidden"
        options={Object.fromEntries(
          variants.map((one) => [
            one.id,
            isSoldOut(one)
              ? t('variantSoldOut', { variant: variantName(one) })
              : t('variantPrice', {
                  variant: variantName(one),
                  price: format.money(one.price, currency),
                }),
          ]),
        )}
        value={chosen.id}
        onChange={({ target }) =>
          onChoose(variants.find(({ id }) => id === target.value) ?? chosen)
        }
      />
    </div>
  );
}
