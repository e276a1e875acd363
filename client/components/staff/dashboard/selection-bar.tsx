import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import type { Selection } from './use-selection';

interface SelectionBarProps {
  selection: Selection;
  /** How many rows the actions can take. */
  most: number;
  children: ReactNode;
}

/** Floats over a list while any of its rows are selected. */
export function SelectionBar({
  selection: { ids, clear },
  most,
  children,
}: SelectionBarProps): ReactNode {
  const t = useTranslations('products.selection');
  if (ids.length === 0) return null;
  return (
    <div className="sticky bottom-4 z-20 flex animate-rise flex-wrap items-center justify-end gap-2 rounded-2xl border border-line-strong bg-surface py-2.5 pr-3 pl-4 shadow-float sm:pl-6">
      <p aria-live="polite" className="grow text-sm font-medium">
        {ids.length > most
          ? t.rich('tooMany', {
              count: ids.length,
              most,
              warning: (chunks) => <span className="text-bad">{chunks}</span>,
            })
          : t('count', { count: ids.length })}
      </p>
      <Button variant="ghost" onClick={clear}>
        {t('clear')}
      </Button>
      {ids.length <= most && children}
    </div>
  );
}
