import type { Variant } from '@markethall/shared';
import { isSoldOut } from './buying';
import type { Format } from './i18n/format';
import type { Translator } from './i18n/translator';

type Combination = Pick<Variant, 'optionValues' | 'stock'>;

export interface Choice<Item> {
  value: string;
  /** The availability of this value combined with the other selected options. */
  state: 'in_stock' | 'sold_out' | 'not_made';
  /** The variant for that combination or, if there is none, the closest variant with this value. */
  variant: Item;
}

/** Maps every value of an option to some variant, so the buyer can always select any value. */
export function choicesOf<Item extends Combination>(
  variants: Item[],
  chosen: Item,
  option: number,
): Choice<Item>[] {
  const changes = ({ optionValues }: Item): number =>
    optionValues.filter((value, at) => at !== option && value !== chosen.optionValues[at]).length;
  // An exact match ranks first. Otherwise a variant in stock beats a closer one that is sold out.
  const distance = (variant: Item): number =>
    changes(variant) && changes(variant) + (isSoldOut(variant) ? chosen.optionValues.length : 0);

  const nearest = new Map<string, Item>();
  for (const variant of variants) {
    const value = variant.optionValues[option] ?? '';
    const best = nearest.get(value);
    if (!best || distance(variant) < distance(best)) nearest.set(value, variant);
  }
  return [...nearest].map(([value, variant]) => {
    if (changes(variant) > 0) return { value, variant, state: 'not_made' };
    return { value, variant, state: isSoldOut(variant) ? 'sold_out' : 'in_stock' };
  });
}

/** Describes which other options changed because of a selection. Returns '' if none did. */
export function sideEffectOf(
  optionNames: string[],
  option: number,
  before: Combination,
  after: Combination,
  t: Translator<'product.options'>,
  format: Format,
): string {
  const changed = [...optionNames.keys()].filter(
    (at) => at !== option && before.optionValues[at] !== after.optionValues[at],
  );
  if (changed.length === 0) return '';
  const former = changed.map((at) => before.optionValues[at] ?? '');
  const changes = changed.map((at) =>
    t('change', { option: optionNames[at] ?? '', value: after.optionValues[at] ?? '' }),
  );
  return t('sideEffect', {
    value: after.optionValues[option] ?? '',
    former: format.list(former),
    changes: format.list(changes),
  });
}
