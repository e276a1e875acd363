import { isCurrencySign } from '../currency-signs';

const MAX_LENGTH = 300;

/** Words beside "Price" that do not change what it is. "Cents" or "net" would. */
const ASIDES = /\b(in|incl|inc|inkl|vat|mwst|ttc|brutto|gross|each)\b/g;

/** "All", "top" and "cup" are currencies too, so most codes count only in capitals. */
const CODE = /^([A-Z]{3}|usd|eur|gbp|chf|jpy|aud|cad|sek|nok|dkk)$/;

/** "Product name", "product_name" and "ProductName" are one header. */
export function squeeze(header: string): string {
  return toWords(header).replaceAll(' ', '') || header;
}

/** The same without its currency, and without words such as "incl. VAT". */
export function squeezePriceHeader(header: string): string {
  const bare = signsIn(header).reduce((text, sign) => text.replace(sign, ' '), header);
  return squeeze(toWords(bare).replace(ASIDES, ''));
}

/** The currencies that a header names. */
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
