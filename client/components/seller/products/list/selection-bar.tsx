import { MAX_BULK_PRODUCTS } from '@markethall/shared/constants';
import type { ReactNode } from 'react';
import { SelectionBar } from '@/components/staff/dashboard/selection-bar';
import type { Selection } from '@/components/staff/dashboard/use-selection';
import type { Saved } from '@/components/ui/use-saved';
import { BulkEditDialog } from './bulk-edit-dialog';

export function ProductSelectionBar({
  selection,
  onSaved,
}: {
  selection: Selection;
  onSaved: Saved;
}): ReactNode {
  const { ids, clear } = selection;

  async function finish(message: string): Promise<void> {
    await onSaved(message);
    clear();
  }

  return (
    <SelectionBar selection={selection} most={MAX_BULK_PRODUCTS}>
      <BulkEditDialog productIds={ids} onSaved={finish} />
    </SelectionBar>
  );
}
