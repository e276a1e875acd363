import { expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { workbook, zip } from '../../../../../test/catalogue-files';
import { inTempFolder } from '../../../../infra/temp-folder';
import { previewTable } from '../preview';
import { withTable } from './open-table';

const CLEAN = 'Name,Price,Stock\n"Crème, brûlée",1234.50,3\nŒuf’s cup,2.00,\n';
const PRODUCTS = [
  ['Crème, brûlée', 123_450, 3],
  ['Œuf’s cup', 200, null],
];
const SEMICOLONS = 'Name;Price;Stock\nCrème, brûlée;1.234,50;3\nŒuf’s cup;2,00;\n';

async function preview(content, choices = {}) {
  return inTempFolder(async (folder) => {
    await writeFile(join(folder, 'file'), await content);
    return withTable(join(folder, 'file'), choices, (table) => previewTable(table, 'eur', choices));
  });
}

async function productsOf(content, choices?) {
  const { obstacle, problems, products } = await preview(content, choices);
  expect([obstacle, problems]).toEqual([null, []]);
  return products.map(({ title, lowestPrice, stock }) => [title, lowestPrice, stock]);
}

test.each([
  ['UTF-8', CLEAN],
  ['UTF-8 with its mark', `\uFEFF${CLEAN}`],
  ['UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  ['UTF-16, big-endian and without its mark', iconv.encode(CLEAN, 'utf-16be')],
  ['Windows-1252', iconv.encode(SEMICOLONS, 'windows-1252')],
  ['a stray NUL', CLEAN.replace('cup', 'cup\0')],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR, and none at the end', CLEAN.trim().replaceAll('\n', '\r')],
  ['semicolons and decimal commas', SEMICOLONS],
  ['a spare semicolon on each line', SEMICOLONS.replaceAll('\n', ';\n')],
  ['tabs', SEMICOLONS.replaceAll(';', '\t')],
  ["Excel's hint", `sep=;\r\n${SEMICOLONS}`],
  [
    'spaces after the commas',
    'Name, Price, Stock\n"Crème, brûlée", "1,234.50", 3\nŒuf’s cup, 2.00, \n',
  ],
  ['currency signs', SEMICOLONS.replace(',50', ',50 €').replace('2,00', 'EUR 2')],
  [
    'other spellings of the headers',
    CLEAN.replace('Name,Price,Stock', ' PRODUCT_NAME ,price (EUR),qty'),
  ],
  ['a title and empty rows', `Price list, spring\n\n,,\n${CLEAN.replaceAll('\n', '\n,,\n\n')}`],
  ['its header again further down', CLEAN.replace('Œ', 'Name,Price,Stock\nŒ')],
  [
    'a workbook with a cover sheet',
    workbook({
      Cover: [['Our spring list']],
      List: [
        ['Price list'],
        [],
        [null, 'Name', 'Price', 'Stock'],
        [null, 'Crème, brûlée', [1234.5, '#,##0.00\\ [$€-407]'], 3],
        [null, 'Œuf’s cup', 1.9999999999999998],
      ],
    }),
  ],
])('%s gives the same products', async (_how, content) => {
  expect(await productsOf(content)).toEqual(PRODUCTS);
});

test('a letter that straddles two chunks of a long file is still UTF-8', async () => {
  expect((await preview(`Name,Price\n${'急須é,1\n'.repeat(40_000)}`)).encoding).toBe('utf-8');
});

test.each([
  ['shift_jis', '急須と湯呑みのセット'],
  ['windows-1251', 'Чайник'],
  ['windows-1250', 'Żółta łyżka'],
  ['macintosh', 'Kräuterlöffel'],
])('%s is not guessed at, but can be chosen', async (encoding, title) => {
  const content = iconv.encode(`Name,Price\n${title},5\n`, encoding);
  await expect(preview(content)).rejects.toThrow('select its encoding');
  expect(await productsOf(content, { encoding })).toEqual([[title, 500, null]]);
});

test.each([
  ['', 'empty'],
  ['Name,Price\nMug,5\n"Cup,6\nBowl,7\n', 'no closing quote'],
  [`Name,Price\nMug,5${','.repeat(3_000_000)}`, 'larger than 2 MB'],
  [
    Buffer.concat([Buffer.from('Name,Price\nTassé,1\n'), Buffer.from('Tassé,2\n', 'latin1')]),
    'isn’t valid UTF-8',
  ],
  ['All prices in USD\nName,Price\nMug,5', 'this marketplace’s currency'],
  ['%PDF-1.7', 'Upload a CSV'],
  ['<html><table>', 'HTML'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'older format'],
  ['PK\x03\x04 and no more', 'corrupted'],
  [zip({ 'content.xml': '' }), 'unsupported type of spreadsheet'],
  [zip({ 'xl/workbook.xml': '<a>'.repeat(1000) }), 'corrupted'],
])('file %# is refused with the cause', async (content, cause) => {
  await expect(preview(content)).rejects.toThrow(cause);
});

test('a workbook that would unpack huge is refused, and so is one that lies about it', async () => {
  const claiming = async (size) => {
    const archive = await zip({ 'xl/workbook.xml': '<sheet/>'.repeat(1000) });
    archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24);
    return archive;
  };
  await expect(preview(claiming(2 ** 30))).rejects.toThrow('larger than 250 MB when uncompressed');
  await expect(preview(claiming(10))).rejects.toThrow('corrupted');
});

test.each([
  [
    'Ware,Kosten\nMug,5',
    'columns that contain the title and the price. Available columns: "Ware", "Kosten"',
  ],
  ['Name,Price (USD)\nMug,5', 'this marketplace’s currency'],
  ['Name,Price,Price\nMug,5,6', 'Two columns'],
  ['Name,Price', 'no products'],
])('%j cannot start', async (content, obstacle) => {
  expect((await preview(content)).obstacle).toContain(obstacle);
});

test('a sale price counts only where there is a sale', async () => {
  const { products } = await preview(
    'Name,Price,Sale price,On sale\nA,18,12,\nB,18,0.00,\nC,18,25,\nD,18,12,No\nE,18,-,',
  );
  expect(products.map(({ lowestPrice }) => lowestPrice)).toEqual([1200, 1800, 1800, 1800, 1800]);
});

test("a formula's result is the price that its cell shows", async () => {
  const rows = [
    ['Name', 'Price'],
    ['Mug', [14.2681, '0.00']],
    ['Cup', [1.005, '#,##0.00_ ;[Red]-#,##0.00']],
  ];
  expect(await productsOf(workbook({ A: rows }))).toEqual([
    ['Mug', 1427, null],
    ['Cup', 101, null],
  ]);
});

test('knives with the same handle are not one Shopify product', async () => {
  expect(await productsOf('Title,Handle,Price\nChef,Walnut,9\nParing,Walnut,5')).toHaveLength(2);
});

// Were a pattern quadratic in a cell's length, this would take hours.
test.each([' ', '-'])('cells full of %j are read', async (filler) => {
  const cell = `"a${filler.repeat(250_000)}b"`;
  const { problems } = await preview(
    `Name,Price,Stock,SKU,Images,Tags\n${cell},1,1,${cell},${cell},${cell}\nMug,${cell}\nCup,1,${cell}`,
  );
  expect(problems.slice(-2).map(({ row }) => row)).toEqual([3, 4]);
});

test('a file without a header loses no row', async () => {
  const columns = { title: 'Column A', price: 'Column B' };
  expect(await productsOf('Mug,5\nCup,6\n', { columns })).toEqual([
    ['Mug', 500, null],
    ['Cup', 600, null],
  ]);
});

test.each([
  [
    'an unquoted decimal comma',
    'Name,Price\n\nCup,3\nMug,12,50\n',
    4,
    'more columns than the header',
  ],
  ['a row after a cell of two lines', 'Name,Price\n"Big\ncup",3\nMug,\n', 3, 'price is missing'],
  ['thousands that nothing confirms', 'Name;Price\nCup;3\nMug;1.200\n', 3, 'decimal separator'],
  ['a stray quote', 'Name\tPrice\n"Hope print\t5\nMug\t6\nRuler 12"\t7\n', 2, 'opening quote'],
  ...['"zł"', '"R$"', '\\K\\č', '[$CHF-807]'].map((sign) => [
    `a cell formatted as ${sign}`,
    workbook({
      A: [
        ['Name', 'Price'],
        ['Mug', [5, `#,##0.00\\ ${sign}`]],
      ],
    }),
    2,
    'this marketplace’s currency',
  ]),
  ['a sum', 'Name,Price\nMug,1\nTotal,1\n', 3, 'a total'],
  ['a stock that is not known', 'Name,Price,Stock\nMug,1,n/a\n', 2, 'stock quantity "n/a"'],
  ['a stock in words', 'Name,Price,Stock\nMug,1,a few\n', 2, 'stock quantity "a few"'],
  [
    'a price that became a date',
    workbook({
      A: [
        ['Name', 'Price'],
        ['Mug', [45_424, 'dd\\.\\ mmm']],
      ],
    }),
    2,
    '"2024-05-12" isn’t a valid price',
  ],
  [
    'a cell formatted as dollars',
    workbook({
      A: [
        ['Name', 'Price'],
        ['Mug', [5, '"$"#,##0.00']],
      ],
    }),
    2,
    'this marketplace’s currency',
  ],
])('%s is named by its row', async (_what, content, row, cause) => {
  expect((await preview(content)).problems).toMatchObject([
    { row, message: expect.stringContaining(cause) },
  ]);
});
