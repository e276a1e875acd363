import { isCurrencySign } from '../currency-signs';

const MAX_LENGTH = 300;

/** Words that can be ignored in a price header. "Cents" or "net" would change its meaning. */
const IGNORED_WORDS = /\b(in|incl|inc|inkl|vat|mwst|ttc|brutto|gross|each)\b/g;

/** ALL, TOP and CUP are currency codes as well as words, so most codes must be in capitals. */
const CODE = /^([A-Z]{3}|usd|eur|gbp|chf|jpy|aud|cad|sek|nok|dkk)$/;

/** Makes "Product name", "product_name" and "ProductName" compare equal. */
export function normaliseHeader(header: string): string {
  return toWords(header).replaceAll(' ', '') || header;
}

/** Also removes the currency, and words such as "incl. VAT". */
export function normalisePriceHeader(header: string): string {
  const bare = signsIn(header).reduce((text, sign) => text.replace(sign, ' '), header);
  return normaliseHeader(toWords(bare).replace(IGNORED_WORDS, ''));
}

/** Returns the currency symbols and codes in a header. */
export function signsIn(header: string): string[] {
  const words =
    header.slice(0, MAX_LENGTH).match(/\b[A-Z]{1,3}\$|\p{Currency_Symbol}|\p{Letter}+/gu) ?? [];
  return words.filter(
    (word) => (!/^[a-z]{3}$/i.test(word) || CODE.test(word)) && isCurrencySign(word),
  );
}

function toWords(header: string): string {
  return header
    .slice(0, MAX_LENGTH)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[^\p{Letter}\p{Number}\p{Mark}]+/gu, ' ');
}
