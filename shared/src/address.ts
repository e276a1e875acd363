import type { Address } from './api/orders';

const PARTS = ['name', 'line1', 'line2', 'city', 'region', 'postalCode', 'country'] as const;

/** Ignores case, surrounding whitespace and empty lines. */
export function isSameAddress(one: Address, other: Address): boolean {
  const plain = (text = ''): string => text.trim().toLowerCase();
  return PARTS.every((part) => plain(one[part]) === plain(other[part]));
}
