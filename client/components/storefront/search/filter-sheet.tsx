import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';

export const FILTER_SHEET_ID = 'filters';

const CLOSES = { popoverTarget: FILTER_SHEET_ID, popoverTargetAction: 'hide' } as const;

/**
 * A sidebar on wide screens and a sheet on narrow ones. It is a native popover, so it works without
 * JavaScript.
 */
export function FilterSheet({
  total,
  children,
}: {
  /** Omitted when the total is only an estimate. */
  total?: number;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations('search.sheet');
  return (
    <section
      id={FILTER_SHEET_ID}
      popover="auto"
      aria-label={t('title')}
      className="group/sheet size-full overflow-visible bg-transparent text-ink open:flex open:bg-shade/50 lg:not-open:static lg:not-open:block"
    >
      {/* Catches taps outside the sheet, which would otherwise open the product underneath. */}
      <button
        type="button"
        tabIndex={-1}
        aria-hidden
        className="hidden min-w-8 flex-1 group-open/sheet:block"
        {...CLOSES}
      />
      <div className="flex-col group-open/sheet:flex group-open/sheet:w-96 group-open/sheet:min-w-0 group-open/sheet:bg-canvas group-open/sheet:shadow-float">
        <div className="hidden items-center justify-between border-b py-3 pr-3 pl-5 group-open/sheet:flex">
          <p className="text-lg font-semibold tracking-tight">{t('title')}</p>
          <Button variant="ghost" size="icon" aria-label={t('close')} {...CLOSES}>
            <X />
          </Button>
        </div>
        <div className="flex-1 overscroll-contain group-open/sheet:overflow-y-auto group-open/sheet:p-5">
          {children}
        </div>
        <div className="hidden border-t p-4 group-open/sheet:grid">
          <Button size="lg" {...CLOSES}>
            {total === undefined ? t('showAll') : t('show', { count: total })}
          </Button>
        </div>
      </div>
    </section>
  );
}
