import type { ShippingRate } from '@markethall/shared';
import { COUNTRIES } from '@markethall/shared/constants';
import { countryName } from '../../../lib/words';

/** A country, or a group of them. */
export interface Place {
  name: string;
  codes: string[];
}

const group = (name: string, codes: string): Place => ({ name, codes: codes.split(' ') });

const EUROPEAN_UNION = group(
  'European Union',
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK',
);

const GROUPS = [
  EUROPEAN_UNION,
  group('North America', 'CA MX US'),
  group('Nordic countries', 'DK FI IS NO SE'),
  group('Australia and New Zealand', 'AU NZ'),
];

const MOST_OFFERED = 8;
const MOST_NAMED = 4;

const country = (code: string): Place => ({ name: countryName(code), codes: [code] });
const byName = (a: Place, b: Place): number => a.name.localeCompare(b.name, 'en');
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .trim();

/** What can still be added: the best matches, or with nothing typed, home and the groups. */
export function offerPlaces(typed: string, chosen: string[], home?: string): Place[] {
  const isNew = ({ codes }: Place): boolean => codes.some((code) => !chosen.includes(code));
  const wanted = fold(typed);
  if (!wanted) return [...(home ? [country(home)] : []), ...GROUPS].filter(isNew);

  const all = [...GROUPS, ...COUNTRIES.map(country)].filter(isNew).sort(byName);
  const matches = new Set([
    ...all.filter(({ codes }) => fold(codes.join()) === wanted),
    ...all.filter(({ name }) => fold(name).startsWith(wanted)),
    ...all.filter(({ name }) => fold(name).includes(wanted)),
  ]);
  return [...matches].slice(0, MOST_OFFERED);
}

export function toCountries(codes: string[]): Place[] {
  return codes.map(country).sort(byName);
}

/** "European Union, Norway and Switzerland". A long list is cut short. */
export function placesText(codes: string[]): string {
  const hasUnion = EUROPEAN_UNION.codes.every((code) => codes.includes(code));
  const others = codes.filter((code) => !hasUnion || !EUROPEAN_UNION.codes.includes(code));
  const names = [...(hasUnion ? [EUROPEAN_UNION] : []), ...toCountries(others)].map(
    ({ name }) => name,
  );
  const named =
    names.length > MOST_NAMED + 1
      ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more countries`]
      : names;
  return new Intl.ListFormat('en-GB').format(named);
}

/** What a shop's rates come to, for its buyers. */
export function reachText(rates: Pick<ShippingRate, 'kind' | 'countries'>[]): string {
  if (rates.length === 0)
    return 'You have no rates, so you ship everywhere for free. Once you add one, you ship only where your rates reach.';

  const shipping = rates.filter(({ kind }) => kind === 'shipping');
  if (shipping.length === 0)
    return 'You do not ship: buyers can only pick up. Add a shipping rate to do both.';
  if (shipping.some(({ countries }) => !countries))
    return 'You ship everywhere. Buyers choose among the rates that reach them, cheapest first.';

  const reached = new Set(shipping.flatMap(({ countries }) => countries ?? []));
  const others = shipping.length < rates.length ? 'can only pick up' : 'cannot order your goods';
  return `You ship only where your rates reach: ${placesText([...reached])}. Buyers elsewhere ${others}.`;
}
