import type { NewVariant, Variant } from '@markethall/shared';
import type { Grid } from './grid';

/**
 * Finds the saved variant of each row that was sent, by row key. Someone else may have added, moved
 * or deleted variants, so their positions can differ.
 */
export function matchSaved(
  { variants: rows }: Grid,
  sent: (NewVariant & { id?: string })[],
  saved: Variant[],
): Map<string, Variant> {
  const byId = new Map(saved.map((variant) => [variant.id, variant]));
  const sentIds = new Set(sent.map(({ id }) => id));
  const added = saved.filter(({ id }) => !sentIds.has(id));

  function takeAdded({ price, title, optionValues = [] }: NewVariant): Variant | undefined {
    const name = optionValues.join(' / ') || title;
    const index = added.findIndex((variant) => variant.price === price && variant.title === name);
    return index < 0 ? undefined : added.splice(index, 1)[0];
  }

  return new Map(
    sent.flatMap((variant, index) => {
      const [row, match] = [rows[index], byId.get(variant.id ?? '') ?? takeAdded(variant)];
      return row && match ? [[row.key, match] as const] : [];
    }),
  );
}

/** Links each row to its saved variant. `stored` is keyed by row key. */
export function gridAfterSave(grid: Grid, stored: Map<string, Variant>): Grid {
  return {
    options: grid.options.map((option) => ({ ...option, isFromNames: false })),
    variants: grid.variants.map((draft) => {
      const saved = stored.get(draft.key);
      return saved ? { ...draft, saved } : draft;
    }),
    removed: [],
  };
}
