import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { contrast, DEFAULT_ACCENT, isReadable, palettesOf, readableAccent } from './accent';

const LEVELS = ['00', '33', '66', '99', 'cc', 'ff'];
const COLOURS = LEVELS.flatMap((red) =>
  LEVELS.flatMap((green) => LEVELS.map((blue) => `#${red}${green}${blue}`)),
);

test('contrast follows the WCAG formula', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54);
});

test.each([DEFAULT_ACCENT, '#000000', '#0000ff', '#8a2d52'])('%s is left unchanged', (colour) => {
  expect(readableAccent(colour)).toBe(colour);
});

test('any colour is darkened just enough to be readable', () => {
  for (const colour of COLOURS.filter((each) => !isReadable(each))) {
    const shade = readableAccent(colour);
    expect([colour, isReadable(shade)]).toEqual([colour, true]);
    expect(contrast(shade, '#ffffff')).toBeLessThan(6);
  }
});

test('a darkened colour keeps its hue', () => {
  expect(readableAccent('#FF0000')).toMatch(/^#[b-d].0000$/);
});

test("the client's stylesheet uses the colours that an accent is checked against", () => {
  const styles = readFileSync(new URL('../../client/app/globals.css', import.meta.url), 'utf8');
  expect(styles).toContain(`--brand: ${DEFAULT_ACCENT}`);
  for (const { canvas, surface, sunken, onAccent } of Object.values(palettesOf(DEFAULT_ACCENT))) {
    for (const [name, colour] of Object.entries({ canvas, surface, sunken, 'on-accent': onAccent }))
      expect(styles).toContain(`--color-${name}: ${colour}`);
  }
});
