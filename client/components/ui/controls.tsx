import { clsx } from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

/** The text is 16 px on phones, because mobile browsers zoom in on smaller fields. */
export const CONTROL = clsx(
  'w-full min-w-0 rounded-lg border border-line-strong bg-surface px-3 text-base shadow-card sm:text-sm',
  'placeholder:text-muted/80 focus-visible:-outline-offset-1 disabled:bg-sunken',
  'aria-invalid:border-bad aria-invalid:outline-bad',
);

export type InputProps = ComponentProps<'input'> & { unit?: string };

/**
 * Used in place of `type="email"`, with which browsers reject some valid addresses, and rewrite an
 * international domain while it is being typed.
 */
const EMAIL_INPUT: InputProps = {
  type: 'text',
  inputMode: 'email',
  autoCapitalize: 'none',
  autoCorrect: 'off',
  spellCheck: false,
};

export function Input({ unit, className, ...props }: InputProps): ReactNode {
  return (
    <div className="relative">
      <input
        className={clsx(CONTROL, 'h-10', unit && 'pr-12', className)}
        {...props}
        {...(props.type === 'email' && EMAIL_INPUT)}
      />
      {unit && (
        <span className="pointer-events-none absolute inset-y-0 right-3 flex items-center text-sm text-muted">
          {unit}
        </span>
      )}
    </div>
  );
}

export type SelectProps = ComponentProps<'select'> & {
  /** Labels by value. Only a map keeps its order if some values are numbers. */
  options: Record<string, string> | Map<string, string>;
};

/** A native select, which works best on phones and supports autofill. */
export function Select({ options, className, ...props }: SelectProps): ReactNode {
  return (
    <div className={clsx('relative', className)}>
      <select className={clsx(CONTROL, 'h-10 appearance-none truncate pr-9')} {...props}>
        {(options instanceof Map ? [...options] : Object.entries(options)).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute top-3 right-3 size-4 text-muted" />
    </div>
  );
}
