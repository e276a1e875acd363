import type { ReactNode } from 'react';
import type { Selection } from '@/components/staff/dashboard/use-selection';

interface RowCheckboxProps {
  label: string;
  ids: string[];
  selection: Selection;
}

/**
 * A checkbox that selects one row or many. Its padding is clickable too, and sits above the row's
 * link.
 */
export function RowCheckbox({ label, ids, selection }: RowCheckboxProps): ReactNode {
  const chosen = ids.filter((id) => selection.ids.includes(id)).length;
  return (
    <label className="relative z-10 -m-3 flex shrink-0 cursor-pointer p-3">
      <input
        ref={(box) => {
          if (box) box.indeterminate = chosen > 0 && chosen < ids.length;
        }}
        type="checkbox"
        aria-label={label}
        checked={chosen === ids.length}
        className="size-4 cursor-pointer accent-accent"
        onChange={({ target }) => selection.set(ids, target.checked)}
      />
    </label>
  );
}
