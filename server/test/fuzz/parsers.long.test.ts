// A parser of ours may refuse in words. It may not fail in any other way.
import { expect, test } from '@jest/globals';
import { chooseLocale } from '@markethall/shared/locale';
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { wordsOfQuery } from '../../src/modules/catalogue/search/word-forms';
import { FileFault } from '../../src/modules/catalogue/imports/faults';
import { withTable } from '../../src/modules/catalogue/imports/file/open-table';
import { previewTable } from '../../src/modules/catalogue/imports/preview';
import { NumberAndId, readCursor } from '../../src/infra/db/paging';
import { AppError } from '../../src/infra/errors';
import { checkShape, MAX_JSON_DEPTH } from '../../src/infra/http/json';
import { inTempFolder } from '../../src/infra/temp-folder';
import { workbook } from '../catalogue-files';
import { awkwardText } from './values';

const options = {
  seed: Number(process.env.FUZZ_SEED ?? 9),
  numRuns: 12 * Number(process.env.FUZZ_RUNS ?? 25),
};
const FOLDER = new URL('../catalogues/', import.meta.url);
const CATALOGUES = readdirSync(FOLDER).map((name) => readFileSync(new URL(name, FOLDER)));

const pieces = fc.oneof(
  fc
    .constantFrom('"', ',', ';', '\n', '\r', '\t', '|', '9'.repeat(30), '-', '.', 'id:1')
    .map((text) => Buffer.from(text)),
  awkwardText.map((text) => Buffer.from(text)),
  fc.uint8Array({ maxLength: 4 }),
);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), pieces), { minLength: 1, maxLength: 6 });

function spoil(original, changes) {
  return changes.reduce((bytes, [place, cut, piece]) => {
    const at = place % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), piece, bytes.subarray(at + cut)]);
  }, original);
}

async function expectReadOrRefused(bytes) {
  const outcome = await inTempFolder(async (folder) => {
    await writeFile(join(folder, 'file'), bytes);
    return withTable(join(folder, 'file'), {}, (table) => previewTable(table, 'usd', {}));
  }).catch((error) => error);
  if (!(outcome instanceof FileFault))
    expect(outcome).toMatchObject({ products: expect.any(Array) });
}

test('spoilt catalogues', () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...CATALOGUES), edits, (file, changes) =>
      expectReadOrRefused(spoil(file, changes)),
    ),
    options,
  ));

test('spoilt workbooks', async () => {
  const file = await workbook({
    Goods: [
      ['Name', 'Price'],
      ['Mug', 12.5],
    ],
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 }),
      (flips) => {
        const bytes = Buffer.from(file);
        for (const [place, value] of flips) bytes[place % bytes.length] = value;
        return expectReadOrRefused(bytes);
      },
    ),
    options,
  );
});

test('any search comes down to words that are safe in a query', () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      for (const word of wordsOfQuery(text)) expect(word).toMatch(/^[\p{L}\p{M}\p{N}]+$/u);
    }),
    options,
  );
});

test('any Accept-Language gives a locale that can be used', () => {
  const tags = fc.array(
    fc.oneof(fc.constantFrom('en', 'es', '-', '_', ',', ';q=', '*', 'x', 'u-nu-'), awkwardText),
  );
  fc.assert(
    fc.property(tags, (parts) => {
      expect(Intl.getCanonicalLocales(chooseLocale(parts.join('')))).toHaveLength(1);
    }),
    options,
  );
});

test('any cursor is a position, or refused', () => {
  fc.assert(
    fc.property(fc.oneof(fc.json(), awkwardText), (text) => {
      let outcome;
      try {
        outcome = readCursor(Buffer.from(text).toString('base64url'), NumberAndId);
      } catch (error) {
        outcome = error;
      }
      expect(outcome instanceof AppError || NumberAndId.safeParse(outcome).success).toBe(true);
    }),
    options,
  );
});

test("JSON's depth is measured whatever its strings hold", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'[]{}",\\é') }), (text) => {
      const nested = (depth) => (depth === 0 ? text : { [text]: nested(depth - 1) });
      const check = (depth) => () => checkShape(Buffer.from(JSON.stringify(nested(depth))));
      expect(check(MAX_JSON_DEPTH)).not.toThrow();
      expect(check(MAX_JSON_DEPTH + 1)).toThrow('levels deep');
    }),
    options,
  );
});
