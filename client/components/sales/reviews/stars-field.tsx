import { clsx } from 'clsx';
import { Star } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId, useState } from 'react';
import { useFormState } from '@/components/ui/form';
import { STAR_COUNTS } from './stars';

/**
 * Radio buttons shown as stars. The field takes focus because its form replaces the button that
 * opened it.
 */
export function StarsField({ defaultValue = 0 }: { defaultValue?: number }): ReactNode {
  const t = useTranslations('reviews');
  const errorId = useId();
  const { fields, clearErrors } = useFormState();
  const [chosen, setChosen] = useState(defaultValue);

  return (
    <fieldset aria-describedby={fields.stars && errorId}>
      <legend className="mb-1 text-sm font-medium">{t('form.stars')}</legend>
      <div className="-ml-1 flex">
        {STAR_COUNTS.map((count) => (
          <label
            key={count}
            className="relative rounded-lg p-1 outline-accent transition hover:scale-110 has-focus-visible:outline-2"
          >
            <input
              type="radio"
              name="stars"
              value={count}
              aria-label={t('stars', { count })}
              autoFocus={count === (defaultValue || 1)}
              checked={count === chosen}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
              onChange={() => {
                setChosen(count);
                clearErrors('stars');
              }}
            />
            <Star
              strokeWidth={1.25}
              className={clsx(
                'size-7',
                count <= chosen ? 'fill-current text-accent' : 'text-muted',
              )}
            />
          </label>
        ))}
      </div>
      {fields.stars && (
        <p id={errorId} role="alert" className="mt-1 text-[13px] text-bad">
          {fields.stars}
        </p>
      )}
    </fieldset>
  );
}
