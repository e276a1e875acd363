import type { Address } from './api/orders';

const PARTS = ['name', 'line1', 'line2', 'city', 'region', 'postalCode', 'country'] as const;

/** Letter case, spaces at the ends and empty lines make no difference. */
export function isSameAddress(one: Address, other: Address): boolean {
  const plain = (text = ''): string => text.trim().toLowerCase();
  return PARTS.every((part) => plain(one[part]) === plain(other[part]));
}
