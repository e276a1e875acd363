import { expect, test } from '@jest/globals';
import { offerPlaces, placesText, reachText } from './places';

const offered = (typed: string, chosen: string[] = []): string[] =>
  offerPlaces(typed, chosen, 'DE').map(({ name }) => name);

test('a place is found by its code, its start or its middle, whatever the accents', () => {
  expect(offered('us')[0]).toBe('United States');
  expect(offered(' AUST').slice(0, 3)).toEqual([
    'Australia',
    'Australia and New Zealand',
    'Austria',
  ]);
  expect(offered('reunion')).toEqual(['Réunion']);
  expect(offered('zzz')).toEqual([]);
});

test('what is chosen is not offered again', () => {
  expect(offered('')[0]).toBe('Germany');
  expect(offered('', ['DE', 'AU', 'NZ'])).toEqual([
    'European Union',
    'North America',
    'Nordic countries',
  ]);
});

test('a list of countries stays short', () => {
  const union = offerPlaces('European Union', [])[0]?.codes ?? [];
  expect(union).toHaveLength(27);
  expect(placesText(['US', 'CA'])).toBe('Canada and United States');
  expect(placesText([...union, 'NO'])).toBe('European Union and Norway');
  expect(placesText(union.slice(1))).toMatch(/^Belgium, .* and 22 more countries$/);
});

test('a shop is told where it ships', () => {
  const pickup = { kind: 'pickup', countries: null } as const;
  const home = { kind: 'shipping' as const, countries: ['DE'] };
  expect(reachText([])).toContain('everywhere for free');
  expect(reachText([pickup])).toContain('You do not ship');
  expect(reachText([home, home])).toContain(': Germany. Buyers elsewhere cannot order');
  expect(reachText([home, pickup])).toContain('Buyers elsewhere can only pick up');
  expect(reachText([home, { ...home, countries: null }])).toContain('You ship everywhere.');
});
