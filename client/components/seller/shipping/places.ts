import type { ShippingRate } from '@markethall/shared';
import { COUNTRIES } from '@markethall/shared/constants';
import type { Format } from '@/lib/i18n/format';
import type { Translator } from '@/lib/i18n/translator';

/** A country, or a group of them. */
export interface Place {
  name: string;
  codes: string[];
}

/** The translator and formatter needed to name places in the user's language. */
export interface PlaceI18n {
  t: Translator<'shipping.places'>;
  format: Format;
}

const GROUPS = {
  europeanUnion: 'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK',
  northAmerica: 'CA MX US',
  nordicCountries: 'DK FI IS NO SE',
  australiaAndNewZealand: 'AU NZ',
};

type Group = keyof typeof GROUPS;

const MAX_SUGGESTIONS = 8;
const MAX_NAMED = 4;

const group = (key: Group, { t }: PlaceI18n): Place => ({
  name: t(`groups.${key}`),
  codes: GROUPS[key].split(' '),
});
const country = (code: string, { format }: PlaceI18n): Place => ({
  name: format.country(code),
  codes: [code],
});
const sortedByName = (places: Place[], { format }: PlaceI18n): Place[] =>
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
  i18n: PlaceI18n,
  typed: string,
  chosen: string[],
  home?: string,
): Place[] {
  const isNew = ({ codes }: Place): boolean => codes.some((code) => !chosen.includes(code));
  const wanted = fold(typed);
  const groups = (Object.keys(GROUPS) as Group[]).map((key) => group(key, i18n));
  if (!wanted) return [...(home ? [country(home, i18n)] : []), ...groups].filter(isNew);

  const countries = COUNTRIES.map((code) => country(code, i18n));
  const all = sortedByName([...groups, ...countries].filter(isNew), i18n);
  const matches = new Set([
    ...all.filter(({ codes }) => fold(codes.join()) === wanted),
    ...all.filter(({ name }) => fold(name).startsWith(wanted)),
    ...all.filter(({ name }) => fold(name).includes(wanted)),
  ]);
  return [...matches].slice(0, MAX_SUGGESTIONS);
}

export function toCountries(i18n: PlaceI18n, codes: string[]): Place[] {
  return sortedByName(
    codes.map((code) => country(code, i18n)),
    i18n,
  );
}

/** Formats a list such as "European Union, Norway and Switzerland", truncating a long one. */
export function placesText(i18n: PlaceI18n, codes: string[]): string {
  const { t, format } = i18n;
  const union = group('europeanUnion', i18n);
  const hasUnion = union.codes.every((code) => codes.includes(code));
  const others = codes.filter((code) => !hasUnion || !union.codes.includes(code));
  const names = [...(hasUnion ? [union] : []), ...toCountries(i18n, others)].map(
    ({ name }) => name,
  );
  const named =
    names.length > MAX_NAMED + 1
      ? [...names.slice(0, MAX_NAMED), t('more', { count: names.length - MAX_NAMED })]
      : names;
  return format.list(named);
}

/** Summarises where the shop delivers, given its rates. */
export function reachText(
  i18n: PlaceI18n,
  rates: Pick<ShippingRate, 'kind' | 'countries'>[],
): string {
  const { t } = i18n;
  if (rates.length === 0) return t('reach.noRates');

  const shipping = rates.filter(({ kind }) => kind === 'shipping');
  if (shipping.length === 0) return t('reach.pickupOnly');
  if (shipping.some(({ countries }) => !countries)) return t('reach.everywhere');

  const reached = new Set(shipping.flatMap(({ countries }) => countries ?? []));
  const places = placesText(i18n, [...reached]);
  return t(shipping.length < rates.length ? 'reach.someOrPickup' : 'reach.some', { places });
}
