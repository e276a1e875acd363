import type { Variant } from '@markethall/shared';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { Select } from '@/components/ui/controls';
import type { Translator } from '@/lib/i18n/translator';
import type { Choice } from '@/lib/options';
import { useHydrated } from '@/lib/use-hydrated';

/** An option with more values than this uses a select instead of buttons. */
const MAX_BUTTONS = 16;

const STYLES = {
  in_stock: 'bg-surface',
  sold_out: 'bg-sunken text-muted line-through',
  not_made: 'border-dashed text-muted',
};

interface OptionPickerProps {
  name: string;
  choices: Choice<Variant>[];
  value: string;
  onChoose: (variant: Variant) => void;
}

export function OptionPicker({ name, choices, value, onChoose }: OptionPickerProps): ReactNode {
  const t = useTranslations('product.options');
  const group = useId();
  const hydrated = useHydrated();

  return (
    <fieldset className="min-w-0" disabled={!hydrated}>
      <legend className="mb-2 text-sm font-medium">{name}</legend>
      {choices.length > MAX_BUTTONS ? (
        <Select
          aria-label={name}
          // Keyed by index, because an object would reorder numeric keys such as shoe sizes.
          options={Object.fromEntries(choices.map((one, at) => [at, labelOf(one, t)]))}
          value={choices.findIndex((one) => one.value === value)}
          onChange={({ target }) => {
            const choice = choices[target.selectedIndex];
            if (choice) onChoose(choice.variant);
          }}
        />
      ) : (
        <div className="flex flex-wrap gap-2">
          {choices.map((choice) => (
            <label
              key={choice.value}
              className={clsx(
                'relative min-w-14 rounded-xl border border-line-strong px-4 py-2.5 text-center text-sm font-medium transition hover:border-accent has-checked:border-accent has-checked:bg-accent-soft has-checked:ring-1 has-checked:ring-accent',
                STYLES[choice.state],
              )}
            >
              <input
                type="radio"
                name={group}
                // Detaches the input from the form, which keeps it out of the checkout URL.
                form=""
                aria-label={labelOf(choice, t)}
                className="absolute inset-0 size-full cursor-pointer appearance-none rounded-xl outline-offset-4"
                checked={choice.value === value}
                onChange={() => onChoose(choice.variant)}
              />
              {choice.value}
            </label>
          ))}
        </div>
      )}
    </fieldset>
  );
}

function labelOf({ value, state }: Choice<Variant>, t: Translator<'product.options'>): string {
  if (state === 'in_stock') return value;
  return t(state === 'sold_out' ? 'soldOut' : 'notMade', { value });
}
