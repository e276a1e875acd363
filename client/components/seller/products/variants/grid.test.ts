import '@/test/in-english';
import { expect, test } from '@jest/globals';
import {
  addOption,
  addValues,
  changeOption,
  removeOption,
  removeValue,
  renameValue,
} from './change-options';
import { addVariants, keepVariants, setCells } from './change-variants';
import { findMissing, type Grid, gridOf, nameOf, type OptionDraft } from './grid';
import { parseGrid } from './parse-grid';
import { blankDraft } from './variant-draft';

const option = (grid: Grid, key: string): OptionDraft =>
  grid.options.find((one) => one.key === key)!;

function withOption(grid: Grid, name: string, values: string[]): Grid {
  const named = changeOption(addOption(grid, name), name, { name });
  return addValues(named, option(named, name), values);
}

const names = ({ options, variants }: Grid): string[] =>
  variants.map(({ values }) => nameOf(options, values));

const PRICED = setCells(gridOf(undefined, 'usd', 'en-US'), ['first'], {
  price: '10',
  sku: 'A',
  onHand: '5',
});
const SIZES = withOption(PRICED, 'Size', ['S', 'M']);
const SHIRTS = withOption(SIZES, 'Colour', ['Red', 'Blue']);

test('creates every combination, copying the price but not the SKU or stock', () => {
  expect(parseGrid(SHIRTS, 'usd', 'en-US')).toMatchObject({
    optionNames: ['Size', 'Colour'],
    errors: [],
    variants: [
      { optionValues: ['S', 'Red'], price: 1000, sku: 'A', onHand: 5 },
      { optionValues: ['S', 'Blue'], price: 1000, sku: null, onHand: 0 },
      { optionValues: ['M', 'Red'], price: 1000 },
      { optionValues: ['M', 'Blue'], price: 1000 },
    ],
  });
});

test('restores a value’s variants when it is removed and added again', () => {
  const without = removeValue(SHIRTS, option(SHIRTS, 'Size'), 'S');
  expect(names(without)).toEqual(['M / Red', 'M / Blue']);
  const again = addValues(without, option(without, 'Size'), ['s']);
  expect(names(again)).toEqual(['M / Red', 'M / Blue', 's / Red', 's / Blue']);
  expect(again.variants[2]).toMatchObject({ key: 'first', sku: 'A', onHand: '5' });
});

test('a renamed value keeps its variants', () => {
  const renamed = renameValue(SHIRTS, option(SHIRTS, 'Colour'), 'Red', 'Rust');
  expect(names(renamed)).toEqual(['S / Rust', 'S / Blue', 'M / Rust', 'M / Blue']);
  expect(renamed.variants[0]).toMatchObject({ key: 'first', sku: 'A' });
});

test('a removed combination stays removed when values are added, until it is added back', () => {
  const dropped = keepVariants(SHIRTS, SHIRTS.variants.slice(1));
  const grown = addValues(dropped, option(dropped, 'Size'), ['L']);
  expect(names(grown)).toEqual(['S / Blue', 'M / Red', 'M / Blue', 'L / Red', 'L / Blue']);

  const missing = findMissing(grown).map((values) => ({ values, like: undefined }));
  expect(missing).toHaveLength(1);
  expect(addVariants(grown, missing).variants[0]).toMatchObject({ key: 'first', sku: 'A' });
});

test('removing an option keeps the first of each remaining combination', () => {
  const colours = removeOption(SHIRTS, option(SHIRTS, 'Size'));
  expect(names(colours)).toEqual(['Red', 'Blue']);
  expect(parseGrid(removeOption(colours, option(colours, 'Colour')), 'usd', 'en-US')).toMatchObject(
    {
      optionNames: [],
      variants: [{ title: null, optionValues: [], sku: 'A' }],
    },
  );
});

test('a product is never left without a variant', () => {
  const onlySmall = keepVariants(SIZES, SIZES.variants.slice(0, 1));
  expect(names(removeValue(onlySmall, option(onlySmall, 'Size'), 'S'))).toEqual(['M']);
});

test('named variants become the values of a first option', () => {
  const variants = [
    { ...blankDraft('a'), title: 'Trial' },
    { ...blankDraft('b'), title: 'trial' },
    { ...blankDraft('c'), interval: 'year' as const },
  ];
  const grid = addOption({ options: [], variants, removed: [] }, 'Plan');
  expect(names(grid)).toEqual(['Trial', 'trial 2', 'Yearly']);
  const undone = removeOption(grid, option(grid, 'Plan'));
  expect(undone.variants.map(({ title }) => title)).toEqual(['Trial', 'trial 2', 'Yearly']);
});

test.each([
  [{ name: ' ' }, ['options.1.name']],
  [{ name: 'size' }, ['options.1.name']],
  [{ values: [] }, ['options.1.values']],
  [{ name: '', values: [] }, []],
])('an option with %j has errors at %j', (change, paths) => {
  const { errors } = parseGrid(changeOption(SHIRTS, 'Colour', change), 'usd', 'en-US');
  expect(errors.map(({ path }) => path)).toEqual(paths);
});
