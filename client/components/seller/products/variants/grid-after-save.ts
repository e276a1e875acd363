import type { Variant } from '@markethall/shared';
import type { Grid } from './grid';

/** Links each row to its saved variant. `stored` is keyed by row key. */
export function gridAfterSave(grid: Grid, stored: Map<string, Variant>): Grid {
  return {
    options: grid.options.map((option) => ({ ...option, isFromNames: false })),
    variants: grid.variants.map((draft) => {
      const saved = stored.get(draft.key);
      return saved ? { ...draft, saved, stock: String(saved.stock ?? '') } : draft;
    }),
    removed: [],
  };
}
