import { clsx } from 'clsx';
import { Minus, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

interface QuantityInputProps {
  name?: string;
  small?: boolean;
  /** A string, because the field can be empty while the user types. */
  value: string;
  max: number;
  onChange: (value: string) => void;
}

const STEP = 'grid place-items-center rounded-xl text-muted hover:text-ink disabled:opacity-35';

export function QuantityInput({
  name,
  small,
  value,
  max,
  onChange,
}: QuantityInputProps): ReactNode {
  const t = useTranslations('ui.quantity');
  const quantity = Number(value) || 1;
  const set = (next: number): void => onChange(String(Math.min(Math.max(next, 1), max)));

  return (
    <div
      className={clsx(
        'flex shrink-0 border border-line-strong bg-surface shadow-card',
        small ? 'h-9 rounded-lg *:w-9 sm:text-sm' : 'h-12 rounded-xl *:w-10',
      )}
    >
      <button
        type="button"
        aria-label={t('fewer')}
        className={STEP}
        disabled={quantity <= 1}
        onClick={() => set(quantity - 1)}
      >
        <Minus className="size-4" />
      </button>
      <input
        name={name}
        aria-label={t('label')}
        inputMode="numeric"
        autoComplete="off"
        className="rounded-md text-center font-medium tabular-nums -outline-offset-4"
        value={value}
        onChange={(event) => onChange(event.target.value.replace(/\D/g, ''))}
        onBlur={() => set(quantity)}
      />
      <button
        type="button"
        aria-label={t('more')}
        className={STEP}
        disabled={quantity >= max}
        onClick={() => set(quantity + 1)}
      >
        <Plus className="size-4" />
      </button>
    </div>
  );
}
