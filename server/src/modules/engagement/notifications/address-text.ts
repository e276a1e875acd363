import type { Address } from '@markethall/shared';
import { readerFormat } from '../../../infra/words';

export function addressText(address: Address): string {
  const { name, line1, line2, city, region, postalCode, country, phone } = address;
  const place = [city, region, postalCode].filter(Boolean).join(' ');
  return [name, line1, line2, place, readerFormat().country(country), phone]
    .filter(Boolean)
    .join('\n');
}
