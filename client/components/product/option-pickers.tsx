import type { Product, Variant } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { type ReactNode, useState } from 'react';
import { Select } from '@/components/ui/controls';
import { isSoldOut } from '@/lib/buying';
import { choicesOf, sideEffectOf } from '@/lib/options';
import { variantName } from '@/lib/words';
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
  const [sideEffect, setSideEffect] = useState('');
  const names = options.map(({ name }) => name);

  function choose(option: number, variant: Variant): void {
    setSideEffect(sideEffectOf(names, option, chosen, variant));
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
      {/* This is what the form sends. It shows only where no script can turn options into a variant. */}
      <Select
        name="variant"
        aria-label={names.join(' / ')}
        className="not-noscript:hidden"
        options={Object.fromEntries(
          variants.map((one) => [
            one.id,
            `${variantName(one)}: ${isSoldOut(one) ? 'sold out' : formatMoney(one.price, currency)}`,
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
