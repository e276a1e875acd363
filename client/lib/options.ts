import type { Variant } from '@markethall/shared';
import { isSoldOut } from './buying';
import type { Format } from './i18n/format';
import type { Words } from './i18n/words';

type Combination = Pick<Variant, 'optionValues' | 'stock'>;

export interface Choice<Item> {
  value: string;
  /** Of this value together with the other options as they are chosen. */
  state: 'in_stock' | 'sold_out' | 'not_made';
  /** That combination or, if it is not made, the nearest one that has the value. */
  variant: Item;
}

/** Every value of one option leads somewhere, so a buyer is never stuck in a corner of the grid. */
export function choicesOf<Item extends Combination>(
  variants: Item[],
  chosen: Item,
  option: number,
): Choice<Item>[] {
  const changes = ({ optionValues }: Item): number =>
    optionValues.filter((value, at) => at !== option && value !== chosen.optionValues[at]).length;
  // The very combination wins. After it, what can be bought beats what is nearer.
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

/** Says what else had to change for a choice. Empty if nothing did. */
export function sideEffectOf(
  optionNames: string[],
  option: number,
  before: Combination,
  after: Combination,
  t: Words<'product.options'>,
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
