import { MAX_IMAGES, MAX_TAGS, MAX_VARIANTS, NewVariant, ProductChange } from '@markethall/shared';
import { shorten } from '../../infra/text';
import { withoutRepeats } from '../catalogue/merge-product';
import { combinationOf, findVariantFaults } from '../catalogue/merge-variants';
import { quote, RowFault } from './faults';
import type { Draft, DraftPicture, DraftVariant, Format } from './formats/format';
import { attempt, isRounded, skip, warn, type Reading, type Row } from './row';

const MAX_ADDRESS_LENGTH = 2000;
/** Its variants, and some rows that only add a picture. */
const MAX_ROWS_PER_PRODUCT = MAX_VARIANTS + 300;
const TOO_MANY_VARIANTS = `A product has at most ${MAX_VARIANTS} variants.`;

/** A product can do without these, so a faulty one is left out with a warning. */
const DISPENSABLE: Partial<Record<string, string>> = {
  description: 'description',
  descriptionHtml: 'description',
  category: 'category',
  tags: 'list of tags',
  lowStockAt: 'low-stock warning',
  sku: 'SKU',
  barcode: 'barcode',
  compareAtPrice: 'compare-at price',
};

const NEEDED: Partial<Record<string, string>> = {
  optionNames: "An option's name",
  optionValues: "An option's value",
  trialDays: 'The trial',
};

/** What a group of rows comes to, held to the rules of any product. Null if nothing is left. */
export function toCheckedDraft(
  format: Format,
  rows: [Row, ...Row[]],
  reading: Reading,
): Draft | null {
  const firstNote = reading.notes.length;
  const isTooLong = rows.length > MAX_ROWS_PER_PRODUCT;
  if (isTooLong) skip(reading, rows[0].number, TOO_MANY_VARIANTS);
  const draft = isTooLong ? null : format.toDraft(rows, reading);
  const [checked] = draft ? attempt(reading, draft.row, () => check(draft, reading)) : [];
  if (checked) return checked;

  // Of a product that stays out, each row is named, and nothing is worth a warning.
  const problems = reading.notes.splice(firstNote).filter(({ kind }) => kind === 'problem');
  const byRow = new Map(problems.toReversed().map((note) => [note.row, note.message]));
  for (const { number } of rows) {
    skip(
      reading,
      number,
      byRow.get(number) ?? `Its product was left out: see row ${problems[0]?.row}.`,
    );
  }
  return null;
}

function check(draft: Draft, reading: Reading): Draft[] {
  const { row, details } = draft;
  if (!details.title) throw new RowFault('This row has no title.');
  if (draft.variants.length > MAX_VARIANTS) throw new RowFault(TOO_MANY_VARIANTS);

  const tags = details.tags && withoutRepeats(details.tags);
  if (tags && tags.length > MAX_TAGS)
    warn(reading, row, `Only the first ${MAX_TAGS} tags were kept.`);
  const given = { ...details, tags: tags?.slice(0, MAX_TAGS) };
  const checkedDetails = conform(reading, row, given, (fields) => ProductChange.safeParse(fields));

  const variants = draft.variants.flatMap(({ row: own, id, exportedStock, ...variant }) =>
    attempt(reading, own, () => {
      if (isRounded(variant.sku)) {
        warn(
          reading,
          own,
          `The SKU ${quote(variant.sku ?? '')} was left out: a spreadsheet has rounded it.`,
        );
        variant.sku = undefined;
      }
      const checked = conform(reading, own, variant, (fields) => NewVariant.safeParse(fields));
      const [fault] = findVariantFaults(checked, reading.currency);
      if (fault) throw new RowFault(fault.message);
      return [Object.assign(checked, { row: own, id, exportedStock })];
    }),
  );
  if (variants.length === 0) return [];
  return [
    {
      row,
      details: checkedDetails,
      variants: tellApart(reading, variants),
      pictures: checkPictures(reading, draft.pictures),
    },
  ];
}

type Parse = (fields: object) => {
  data?: object;
  error?: { issues: { path: PropertyKey[]; message: string }[] };
};

/** Answers the fields that are given and sound. */
function conform<Fields extends object>(
  reading: Reading,
  row: number,
  fields: Fields,
  parse: Parse,
): Fields {
  const given: Record<string, unknown> = {};
  for (const field in fields) if (fields[field] !== undefined) given[field] = fields[field];
  for (;;) {
    const { data, error } = parse(given);
    const [issue] = error?.issues ?? [];
    if (!issue) return data as Fields;

    const field = String(issue.path[0]);
    const value = quote(String(given[field]));
    const name = DISPENSABLE[field];
    if (!name)
      throw new RowFault(
        `${NEEDED[field] ?? `The ${field}`} ${value} cannot be used. ${issue.message}`,
      );
    warn(reading, row, `The ${name} ${value} was left out. ${issue.message}`);
    delete given[field];
  }
}

function tellApart(reading: Reading, variants: DraftVariant[]): DraftVariant[] {
  const firsts = new Map<string, DraftVariant>();
  return variants.flatMap((variant) => {
    const { row, optionValues = [], price, sku } = variant;
    if (optionValues.length === 0) return [variant];
    const first = firsts.get(combinationOf(optionValues));
    if (!first) {
      firsts.set(combinationOf(optionValues), variant);
      return [variant];
    }

    const name = quote(optionValues.join(' / '));
    if (first.price === price && first.sku === sku) {
      (first.row === row ? warn : skip)(
        reading,
        row,
        `The variant ${name} is already in row ${first.row}.`,
      );
      return [];
    }
    let renamed = optionValues;
    for (let count = 2; firsts.has(combinationOf(renamed)); count += 1) {
      renamed = optionValues.with(-1, `${shorten(optionValues.at(-1) ?? '', 90)} (${count})`);
    }
    firsts.set(combinationOf(renamed), variant);
    warn(
      reading,
      row,
      `Row ${first.row} has the variant ${name} too, so this one is ${quote(renamed.join(' / '))}.`,
    );
    return [{ ...variant, optionValues: renamed }];
  });
}

function checkPictures(reading: Reading, pictures: DraftPicture[]): DraftPicture[] {
  const kept = new Map<string, DraftPicture>();
  for (const { row, url, alt = '' } of pictures) {
    if (kept.has(url)) continue;
    if (kept.size === MAX_IMAGES) {
      warn(reading, row, `Only the product's first ${MAX_IMAGES} pictures are fetched.`);
      break;
    }
    const isAddress =
      /^https?:\/\//i.test(url) && url.length <= MAX_ADDRESS_LENGTH && URL.canParse(url);
    if (isAddress) kept.set(url, { row, url, alt: shorten(alt, 200) });
    else
      warn(reading, row, `The picture ${quote(url)} was left out, as that is not a web address.`);
  }
  return [...kept.values()];
}
