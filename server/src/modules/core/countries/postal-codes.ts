import { postalDataOf } from './postal-data';

/** Forms that the post delivers to, and that the data set does not list. */
const OTHER_FORMS: Partial<Record<string, string>> = {
  EG: String.raw`\d{7}`,
  FR: String.raw`\d{5} CEDEX( \d\d?)?`,
  IE: String.raw`(DUBLIN |D)\d\d?W?`,
  KZ: String.raw`[A-Z]\d\d[A-Z]\d[A-Z]\d`,
  SA: String.raw`\d{5}-\d{4}`,
};

/**
 * Returns the code as the country writes it, whatever its case, spacing or country prefix. Returns
 * null if it is not valid there. A country without postal codes accepts any text.
 */
export function normalisePostalCode(country: string, typed: string): string | null {
  const { zip, zipex = '', postprefix = '' } = postalDataOf(country);
  if (!zip) return typed;
  const pattern = new RegExp(`^(?:${zip}|${OTHER_FORMS[country] ?? zip})$`);
  const examples = zipex.split(',');

  const code = tidy(typed);
  // Such as DE-10115 or D-10115.
  const prefix = new RegExp(`^(${country}|${compact(postprefix) || country}|${country[0]})[ -]*`);
  // Such as 1073 for LV-1073.
  const ownPrefix = new RegExp(`^(${country}|CP)`).exec(zipex)?.[0] ?? '';
  return (
    [code, code.replace(prefix, ''), ownPrefix + code]
      .flatMap((each) => spellingsOf(each, examples))
      .find((spelling) => pattern.test(spelling)) ?? null
  );
}

function tidy(typed: string): string {
  return (
    typed
      .normalize('NFKC')
      .toUpperCase()
      .replace(/[〒.\p{Format}]/gu, '')
      // Arabic, Persian and Thai digits.
      .replace(/[٠-٩۰-۹๐-๙]/g, (digit) => String(digit.charCodeAt(0) % 16))
      .replace(/\s*[\p{Dash}ー]\s*/gu, '-')
      .replace(/\s+/g, ' ')
      .trim()
  );
}

function compact(code: string): string {
  return code.replace(/[ -]/g, '');
}

/** The ways to separate a code, best first: as typed, as in the examples, and then anywhere. */
function spellingsOf(code: string, examples: string[]): string[] {
  const bare = compact(code);
  const likeExamples = examples
    .filter((example) => compact(example).length === bare.length)
    .map((example) => {
      let next = 0;
      return example.replace(/[^ -]/g, () => bare.charAt(next++));
    });
  const anywhere = [...bare].flatMap((_, at) =>
    [' ', '-'].map((separator) => bare.slice(0, at) + separator + bare.slice(at)),
  );
  return [...(code === bare ? [] : [code]), ...likeExamples, ...anywhere, bare];
}
