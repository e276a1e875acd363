import { expect, test } from '@jest/globals';
import { format, translatorFor } from '../../../test/in-english';
import { offerPlaces, type PlaceI18n, placesText, reachText } from './places';

const i18n = { t: translatorFor('shipping.places'), format } as PlaceI18n;

const offered = (typed: string, chosen: string[] = []): string[] =>
  offerPlaces(i18n, typed, chosen, 'DE').map(({ name }) => name);

test('finds a place by its code or any part of its name, ignoring accents', () => {
  expect(offered('us')[0]).toBe('United States');
  expect(offered(' AUST').slice(0, 3)).toEqual([
    'Australia',
    'Australia and New Zealand',
    'Austria',
  ]);
  expect(offered('reunion')).toEqual(['Réunion']);
  expect(offered('zzz')).toEqual([]);
});

test('does not suggest places that are already selected', () => {
  expect(offered('')[0]).toBe('Germany');
  expect(offered('', ['DE', 'AU', 'NZ'])).toEqual([
    'European Union',
    'North America',
    'Nordic countries',
  ]);
});

test('shortens a long list of countries', () => {
  const union = offerPlaces(i18n, 'European Union', [])[0]?.codes ?? [];
  expect(union).toHaveLength(27);
  expect(placesText(i18n, ['US', 'CA'])).toBe('Canada and United States');
  expect(placesText(i18n, [...union, 'NO'])).toBe('European Union and Norway');
  expect(placesText(i18n, union.slice(1))).toMatch(/^Belgium, .* and 22 more countries$/);
});

test('summarises where a shop delivers', () => {
  const pickup = { kind: 'pickup', countries: null } as const;
  const home = { kind: 'shipping' as const, countries: ['DE'] };
  expect(reachText(i18n, [])).toContain('everywhere for free');
  expect(reachText(i18n, [pickup])).toContain('You only offer pickup');
  expect(reachText(i18n, [home, home])).toContain(': Germany. Buyers elsewhere can’t order');
  expect(reachText(i18n, [home, pickup])).toContain('Buyers elsewhere can only choose pickup');
  expect(reachText(i18n, [home, { ...home, countries: null }])).toContain('You ship everywhere.');
});
