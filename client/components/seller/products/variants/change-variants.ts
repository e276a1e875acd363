import { combinationOf, type Grid, inUse, type Values } from './grid';
import { blankDraft, type VariantDraft } from './variant-draft';

/** A combination to add, and the variant to copy its price from. */
export interface Addition {
  values: Values;
  like: VariantDraft | undefined;
}

let added = 0;

export function addVariants(grid: Grid, additions: Addition[]): Grid {
  const { options } = grid;
  const removedByCombination = new Map(
    grid.removed.map((one) => [combinationOf(options, one.values), one]),
  );
  const variants = additions.map(({ values, like }) => ({
    ...(removedByCombination.get(combinationOf(options, values)) ?? startFrom(like)),
    values,
  }));
  const keys = new Set(variants.map(({ key }) => key));
  return {
    options,
    variants: inOrder(grid, [...grid.variants, ...variants]),
    removed: grid.removed.filter(({ key }) => !keys.has(key)),
  };
}

export function keepVariants(grid: Grid, kept: VariantDraft[]): Grid {
  const keys = new Set(kept.map(({ key }) => key));
  const dropped = grid.variants.filter(({ key }) => !keys.has(key));
  return { ...grid, variants: kept, removed: [...grid.removed, ...dropped] };
}

export function setCells(grid: Grid, keys: string[], cells: Partial<VariantDraft>): Grid {
  const chosen = new Set(keys);
  const variants = grid.variants.map((one) => (chosen.has(one.key) ? { ...one, ...cells } : one));
  return { ...grid, variants };
}

function startFrom(like = blankDraft('')): VariantDraft {
  const { price, compareAtPrice, interval, trialDays, weightGrams } = like;
  // If the model variant tracks stock, start at 0: copying its count or using "unlimited" would
  // oversell.
  const onHand = like.onHand.trim() ? '0' : '';
  return {
    ...blankDraft(`added-${++added}`),
    price,
    compareAtPrice,
    interval,
    trialDays,
    weightGrams,
    onHand,
  };
}

function inOrder({ options }: Grid, variants: VariantDraft[]): VariantDraft[] {
  const used = inUse(options);
  const rankOf = (variant: VariantDraft): number =>
    used.reduce(
      (rank, { key, values }) => rank * values.length + values.indexOf(variant.values[key] ?? ''),
      0,
    );
  return variants
    .map((variant) => ({ variant, rank: rankOf(variant) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ variant }) => variant);
}
