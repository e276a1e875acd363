import type { Address } from './api/orders';

const PARTS = ['name', 'line1', 'line2', 'city', 'region', 'postalCode', 'country'] as const;

/** Ignores case, whitespace, empty lines and the phone number. */
export function isSameAddress(one: Address, other: Address): boolean {
  const plain = (text = ''): string => text.replace(/\s/g, '').toLowerCase();
  return PARTS.every((part) => plain(one[part]) === plain(other[part]));
}

/** Removes case, accents and punctuation, so that "Québec" and "quebec" compare as equal. */
export function foldRegion(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mark}|\./gu, '')
    .replace(/[\s-]+/g, ' ')
    .trim()
    .toUpperCase();
}
