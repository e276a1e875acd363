import { translate } from '@/lib/i18n/translate';
import { addVariants, keepVariants } from './change-variants';
import { type Grid, inUse, onePerCombination, type OptionDraft } from './grid';
import type { VariantDraft } from './variant-draft';

/**
 * If the product has named variants, their names become the first option's values, so none is lost.
 */
export function addOption(grid: Grid, key: string): Grid {
  const isNamed = inUse(grid.options).length === 0 && grid.variants.length > 1;
  const names = isNamed ? distinctNames(grid.variants) : [];
  const variants = grid.variants.map((variant, index) => {
    const name = names[index];
    return name ? withValue(variant, key, name) : variant;
  });
  return {
    ...grid,
    options: [...grid.options, { key, name: '', values: names, isFromNames: isNamed }],
    variants,
  };
}

export function changeOption(grid: Grid, key: string, change: Partial<OptionDraft>): Grid {
  const options = grid.options.map((one) => (one.key === key ? { ...one, ...change } : one));
  return { ...grid, options };
}

/** Of the variants that differ only in this option, the first is kept. */
export function removeOption(grid: Grid, option: OptionDraft): Grid {
  const options = grid.options.filter(({ key }) => key !== option.key);
  if (option.values.length === 0) return { ...grid, options };
  if (option.isFromNames && options.length === 0) {
    const variants = grid.variants.map((one) => ({ ...one, title: one.values[option.key] ?? '' }));
    return { options, variants, removed: [] };
  }
  return { options, variants: onePerCombination(options, grid.variants), removed: [] };
}

/**
 * An option's first value is assigned to the existing variants. Each further value adds a new set
 * of combinations.
 */
export function addValues(grid: Grid, option: OptionDraft, added: string[]): Grid {
  const { key } = option;
  const others = grid.options.filter((one) => one.key !== key);
  const models = onePerCombination(others, grid.variants);
  let next = changeOption(grid, key, { values: [...option.values, ...added] });

  const [first = '', ...rest] = added;
  const isFirst = option.values.length === 0;
  if (isFirst) next = { ...next, variants: models.map((one) => withValue(one, key, first)) };
  const additions = models.flatMap((like) =>
    (isFirst ? rest : added).map((value) => ({ like, values: { ...like.values, [key]: value } })),
  );
  return addVariants(next, additions);
}

export function renameValue(grid: Grid, option: OptionDraft, from: string, to: string): Grid {
  const { key } = option;
  const rename = (one: VariantDraft): VariantDraft =>
    one.values[key] === from ? withValue(one, key, to) : one;
  return {
    ...changeOption(grid, key, { values: option.values.map((one) => (one === from ? to : one)) }),
    variants: grid.variants.map(rename),
    removed: grid.removed.map(rename),
  };
}

export function removeValue(grid: Grid, option: OptionDraft, value: string): Grid {
  const { key } = option;
  const values = option.values.filter((one) => one !== value);
  const next = changeOption(grid, key, { values });
  const [first] = values;
  if (first === undefined) return next;

  const kept = grid.variants.filter((one) => one.values[key] !== value);
  if (kept.length > 0) return keepVariants(next, kept);
  // No variants would be left, so recreate them with the option's first remaining value.
  const additions = grid.variants.map((like) => ({
    like,
    values: { ...like.values, [key]: first },
  }));
  return addVariants(keepVariants(next, []), additions);
}

function withValue(variant: VariantDraft, key: string, value: string): VariantDraft {
  return { ...variant, values: { ...variant.values, [key]: value } };
}

function distinctNames(variants: VariantDraft[]): string[] {
  const taken = new Set<string>();
  return variants.map(({ title, interval }) => {
    const own = title.trim() || translate(`plans.billing.${interval}`);
    let name = own;
    for (let repeat = 2; taken.has(name.toLowerCase()); repeat++) name = `${own} ${repeat}`;
    taken.add(name.toLowerCase());
    return name;
  });
}
