import { MAX_BULK_PRODUCTS } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Selection } from '@/components/staff/dashboard/use-selection';
import { Button } from '@/components/ui/button';
import type { Saved } from '@/components/ui/use-saved';
import { BulkEditDialog } from './bulk-edit-dialog';

export function SelectionBar({
  selection,
  onSaved,
}: {
  selection: Selection;
  onSaved: Saved;
}): ReactNode {
  const t = useTranslations('products.selection');
  const { ids, clear } = selection;
  if (ids.length === 0) return null;

  async function finish(message: string): Promise<void> {
    await onSaved(message);
    clear();
  }

  return (
    <div className="sticky bottom-4 z-20 flex animate-rise items-center gap-2 rounded-2xl border border-line-strong bg-surface py-2.5 pr-3 pl-4 shadow-float sm:pl-6">
      <p aria-live="polite" className="flex-1 text-sm font-medium">
        {ids.length > MAX_BULK_PRODUCTS
          ? t.rich('tooMany', {
              count: ids.length,
              most: MAX_BULK_PRODUCTS,
              warning: (chunks) => <span className="text-bad">{chunks}</span>,
            })
          : t('count', { count: ids.length })}
      </p>
      <Button variant="ghost" onClick={clear}>
        {t('clear')}
      </Button>
      {ids.length <= MAX_BULK_PRODUCTS && <BulkEditDialog productIds={ids} onSaved={finish} />}
    </div>
  );
}
