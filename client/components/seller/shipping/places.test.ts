import { expect, test } from '@jest/globals';
import { format, wordsOf } from '../../../test/in-english';
import { offerPlaces, type PlaceWords, placesText, reachText } from './places';

const words = { t: wordsOf('shipping.places'), format } as PlaceWords;

const offered = (typed: string, chosen: string[] = []): string[] =>
  offerPlaces(words, typed, chosen, 'DE').map(({ name }) => name);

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
  const union = offerPlaces(words, 'European Union', [])[0]?.codes ?? [];
  expect(union).toHaveLength(27);
  expect(placesText(words, ['US', 'CA'])).toBe('Canada and United States');
  expect(placesText(words, [...union, 'NO'])).toBe('European Union and Norway');
  expect(placesText(words, union.slice(1))).toMatch(/^Belgium, .* and 22 more countries$/);
});

test('summarises where a shop delivers', () => {
  const pickup = { kind: 'pickup', countries: null } as const;
  const home = { kind: 'shipping' as const, countries: ['DE'] };
  expect(reachText(words, [])).toContain('everywhere for free');
  expect(reachText(words, [pickup])).toContain('You do not ship');
  expect(reachText(words, [home, home])).toContain(': Germany. Buyers elsewhere cannot order');
  expect(reachText(words, [home, pickup])).toContain('Buyers elsewhere can only pick up');
  expect(reachText(words, [home, { ...home, countries: null }])).toContain('You ship everywhere.');
});
