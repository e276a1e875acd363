import { groupBy } from '../../../infra/collections';
import { say } from '../../../infra/words';
import { combinationOf, type ListedVariant } from '../products/merge-variants';
import type { VariantRow } from '../products/tables';
import { RowFault } from './faults';
import type { Draft, DraftVariant } from './formats/format';
import type { StagedRow } from './tables';

export interface Candidate {
  group: [StagedRow, ...StagedRow[]];
  draft: Draft;
  /** Whether some rows were skipped, in which case the draft may be missing existing variants. */
  isPartial: boolean;
}

/** Without `given` the variant is unchanged, and without `stored` it is new. */
export interface Pair {
  given?: DraftVariant;
  stored?: VariantRow;
}

/**
 * Matches a draft's variants to the stored ones, and returns the product's new list in order. A
 * matched variant keeps its id, so it stays in carts and keeps its files.
 */
export function pairVariants({ draft, isPartial }: Candidate, stored: VariantRow[]): Pair[] {
  const pairs: Pair[] = draft.variants.map((given) => ({ given }));
  if (stored.length === 0) return pairs;

  const unclaimed = new Set(stored);
  const isOnlyOne = pairs.length === 1 && stored.length === 1 && !isPartial;
  const keyReaders: ((variant: ListedVariant) => string | null | undefined)[] = [
    ({ id }) => id,
    ({ optionValues, title }) => combinationOf(optionValues ?? []) || title,
    ({ sku }) => sku,
    // Plans often have no name but their billing period.
    ({ optionValues, title, sku, interval }) =>
      optionValues?.length || title || sku ? null : (interval ?? 'once'),
    () => (isOnlyOne ? 'the only one' : null),
  ];
  for (const keyOf of keyReaders) {
    const byKey = groupBy([...unclaimed], (variant) => keyOf(variant) ?? '');
    for (const pair of pairs) {
      const key = pair.given && !pair.stored && keyOf(pair.given);
      const found = key ? byKey.get(key)?.shift() : undefined;
      if (found && unclaimed.delete(found)) pair.stored = found;
    }
  }

  // A file without option columns does not list variants, so it must not remove any.
  const knowsVariants = draft.details.optionNames !== undefined;
  if (knowsVariants && !isPartial) return pairs;

  const added = pairs.filter((pair) => !pair.stored);
  if (!knowsVariants && added.length > 0 && unclaimed.size > 0) {
    throw new RowFault(say('imports.rows.whichVariant'));
  }
  const byStored = new Map(pairs.map((pair) => [pair.stored, pair]));
  return [...stored.map((variant) => byStored.get(variant) ?? { stored: variant }), ...added];
}
