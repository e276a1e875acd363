import { say } from '../../../infra/words';
import { quote } from './faults';
import { normaliseHeader } from './formats/header-words';
import { readMeasure } from './numbers';
import { optional, type ParseContext, type Row, warn } from './row';

const GRAMS_PER_UNIT = new Map([
  ['g', 1],
  ['grams', 1],
  ['kg', 1000],
  ['lb', 453.59237],
  ['lbs', 453.59237],
  ['oz', 28.349523125],
]);

/** Headers such as "Weight (kg)". One without a unit has to be chosen by the seller. */
export const WEIGHT_HEADERS = ['weight', 'weight in', 'gewicht', 'poids', 'peso'].flatMap((word) =>
  [...GRAMS_PER_UNIT.keys()].map((unit) => `${word} ${unit}`),
);

/** Adds the unit that a header ends with to a cell that has none of its own. */
export function withUnitOf(header: string, cell: string): string {
  if (!/\d$/.test(cell)) return cell;
  const words = WEIGHT_HEADERS.find((name) => normaliseHeader(name) === normaliseHeader(header));
  const unit =
    (words ?? header)
      .toLowerCase()
      .match(/\p{Letter}+/gu)
      ?.at(-1) ?? '';
  return GRAMS_PER_UNIT.has(unit) ? `${cell} ${unit}` : cell;
}

/** Returns whole grams. An unreadable weight is left out with a warning. */
export function readWeight(
  context: ParseContext,
  { number: row, cells }: Row,
): number | null | undefined {
  return optional(cells.weight, (cell) => {
    const [, digits = '', unit = ''] = /^([\d.,' ’]{1,20}?) ?([a-z]+)$/i.exec(cell) ?? [];
    const perUnit = GRAMS_PER_UNIT.get(unit.toLowerCase());
    // "1,250" is probably a whole number of grams, but a fraction of any larger unit.
    const ownMark = digits.includes(',') ? 'comma' : 'point';
    const { chosen, shown } = context.marks;
    const count = readMeasure(digits, perUnit === 1 ? (chosen ?? shown) : ownMark);
    if (perUnit && count !== undefined) return Math.round(count * perUnit);
    warn(context, row, say('imports.numbers.notAWeight', { text: quote(cell) }));
    return undefined;
  });
}
