import { clsx } from 'clsx';
import type { ReactNode } from 'react';

const STYLES = {
  us: 'rounded-tr-md border-transparent bg-accent text-on-accent',
  them: 'rounded-tl-md bg-surface',
  owner: 'rounded-tl-md border-transparent bg-info-soft',
  unsent: 'rounded-tr-md border-transparent bg-accent-soft',
};

interface BubbleProps {
  from: keyof typeof STYLES;
  children: ReactNode;
}

export function Bubble({ from, children }: BubbleProps): ReactNode {
  return (
    <p
      dir="auto"
      className={clsx(
        'max-w-[min(85%,32rem)] rounded-2xl border px-3.5 py-2 text-sm leading-relaxed whitespace-pre-wrap',
        STYLES[from],
      )}
    >
      {children}
    </p>
  );
}
