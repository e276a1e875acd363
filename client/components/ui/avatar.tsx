import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { initials } from '@/lib/initials';

const SIZES = {
  sm: 'size-9 text-xs',
  md: 'size-11 text-sm',
  lg: 'size-16 text-xl',
};

export function Avatar({
  name,
  size = 'sm',
}: {
  name: string;
  size?: keyof typeof SIZES;
}): ReactNode {
  return (
    <span
      aria-hidden
      className={clsx(
        'grid shrink-0 place-items-center rounded-full bg-accent-soft font-semibold text-accent',
        SIZES[size],
      )}
    >
      {initials(name)}
    </span>
  );
}
