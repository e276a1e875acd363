import { expect, test } from '@jest/globals';
import { format, translatorFor } from '@/test/in-english';
import { choicesOf, sideEffectOf } from './options';

const variant = (name, stock = null) => ({ optionValues: name.split(' '), stock });
const [smallRed, smallBlue, mediumRed, largeBlue, largeGreen] = [
  variant('S Red'),
  variant('S Blue'),
  variant('M Red', 0),
  variant('L Blue', 0),
  variant('L Green', 4),
];
const VARIANTS = [smallRed, smallBlue, mediumRed, largeBlue, largeGreen];

test('a value’s availability depends on the other selected options', () => {
  expect(choicesOf(VARIANTS, smallRed, 0)).toEqual([
    { value: 'S', state: 'in_stock', variant: smallRed },
    { value: 'M', state: 'sold_out', variant: mediumRed },
    { value: 'L', state: 'not_made', variant: largeGreen },
  ]);
});

test('a sold-out combination is shown as it is, not swapped for another', () => {
  expect(choicesOf(VARIANTS, smallBlue, 0)[2]).toMatchObject({
    state: 'sold_out',
    variant: largeBlue,
  });
});

test('changes as few other options as possible', () => {
  const [chosen, far, near] = [
    variant('S Red Silk'),
    variant('L Blue Wool'),
    variant('L Red Wool'),
  ];
  expect(choicesOf([chosen, far, near], chosen, 0)[1].variant).toBe(near);
});

test('tells the buyer which other options changed', () => {
  const t = translatorFor('product.options');
  const names = ['Size', 'Colour'];
  expect(sideEffectOf(names, 0, smallRed, mediumRed, t, format)).toBe('');
  expect(sideEffectOf(names, 0, smallRed, largeGreen, t, format)).toBe(
    'L isn’t available with Red, so Colour is now Green.',
  );
});
