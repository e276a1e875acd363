import type { ShippingRate } from '@markethall/shared';
import { COUNTRIES } from '@markethall/shared/constants';
import type { Format } from '@/lib/i18n/format';
import type { Words } from '@/lib/i18n/words';

/** A country, or a group of them. */
export interface Place {
  name: string;
  codes: string[];
}

/** The translator and formatter needed to name places in the user's language. */
export interface PlaceWords {
  t: Words<'shipping.places'>;
  format: Format;
}

const GROUPS = {
  europeanUnion: 'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK',
  northAmerica: 'CA MX US',
  nordicCountries: 'DK FI IS NO SE',
  australiaAndNewZealand: 'AU NZ',
};

type Group = keyof typeof GROUPS;

const MOST_OFFERED = 8;
const MOST_NAMED = 4;

const group = (key: Group, { t }: PlaceWords): Place => ({
  name: t(`groups.${key}`),
  codes: GROUPS[key].split(' '),
});
const country = (code: string, { format }: PlaceWords): Place => ({
  name: format.country(code),
  codes: [code],
});
const sortedByName = (places: Place[], { format }: PlaceWords): Place[] =>
  places.toSorted((a, b) => a.name.localeCompare(b.name, format.conventions));
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .trim();

/**
 * Suggests places to add: the best matches or, if nothing is typed, the shop's country and the
 * groups.
 */
export function offerPlaces(
  words: PlaceWords,
  typed: string,
  chosen: string[],
  home?: string,
): Place[] {
  const isNew = ({ codes }: Place): boolean => codes.some((code) => !chosen.includes(code));
  const wanted = fold(typed);
  const groups = (Object.keys(GROUPS) as Group[]).map((key) => group(key, words));
  if (!wanted) return [...(home ? [country(home, words)] : []), ...groups].filter(isNew);

  const countries = COUNTRIES.map((code) => country(code, words));
  const all = sortedByName([...groups, ...countries].filter(isNew), words);
  const matches = new Set([
    ...all.filter(({ codes }) => fold(codes.join()) === wanted),
    ...all.filter(({ name }) => fold(name).startsWith(wanted)),
    ...all.filter(({ name }) => fold(name).includes(wanted)),
  ]);
  return [...matches].slice(0, MOST_OFFERED);
}

export function toCountries(words: PlaceWords, codes: string[]): Place[] {
  return sortedByName(
    codes.map((code) => country(code, words)),
    words,
  );
}

/** Formats a list such as "European Union, Norway and Switzerland", truncating a long one. */
export function placesText(words: PlaceWords, codes: string[]): string {
  const { t, format } = words;
  const union = group('europeanUnion', words);
  const hasUnion = union.codes.every((code) => codes.includes(code));
  const others = codes.filter((code) => !hasUnion || !union.codes.includes(code));
  const names = [...(hasUnion ? [union] : []), ...toCountries(words, others)].map(
    ({ name }) => name,
  );
  const named =
    names.length > MOST_NAMED + 1
      ? [...names.slice(0, MOST_NAMED), t('more', { count: names.length - MOST_NAMED })]
      : names;
  return format.list(named);
}

/** Summarises where the shop delivers, given its rates. */
export function reachText(
  words: PlaceWords,
  rates: Pick<ShippingRate, 'kind' | 'countries'>[],
): string {
  const { t } = words;
  if (rates.length === 0) return t('reach.noRates');

  const shipping = rates.filter(({ kind }) => kind === 'shipping');
  if (shipping.length === 0) return t('reach.pickupOnly');
  if (shipping.some(({ countries }) => !countries)) return t('reach.everywhere');

  const reached = new Set(shipping.flatMap(({ countries }) => countries ?? []));
  const places = placesText(words, [...reached]);
  return t(shipping.length < rates.length ? 'reach.someOrPickup' : 'reach.some', { places });
}
