import type { AddressFormat, CountryRegion } from '@markethall/shared';
import { foldRegion } from '@markethall/shared/address';
import useSWR from 'swr/immutable';
import { callApi } from './api/browser';

/** Plain text fields, which the server still checks. */
const ANY_COUNTRY: AddressFormat = {
  postalCode: { use: 'optional', term: 'postal', example: null },
  region: { use: 'optional', term: 'region' },
  regions: [],
};

/** Loads one country at a time, which keeps the data out of the bundle. Undefined while loading. */
export function useAddressFormat(countryCode: string): AddressFormat | undefined {
  const { data, error } = useSWR<AddressFormat, unknown>(
    countryCode ? ['address-format', countryCode] : null,
    () => callApi('GET /countries/:countryCode/address-format', { params: { countryCode } }),
  );
  return data ?? (error || !countryCode ? ANY_COUNTRY : undefined);
}

/** Finds a stored region in a list, by its value, code or name. */
export function matchRegion(regions: CountryRegion[], text: string): CountryRegion | undefined {
  const by = (key: 'value' | 'code' | 'name'): CountryRegion | undefined =>
    regions.find((region) => foldRegion(region[key]) === foldRegion(text));
  return by('value') ?? by('code') ?? by('name');
}

/** Tax rates store their regions in upper case, so restore normal capitalisation. */
export function capitalise(region: string): string {
  return region.replace(/(?<=\p{L})\p{L}{3,}/gu, (rest) => rest.toLowerCase());
}

/** The name of a tax rate's region, or an empty string for a whole country. */
export function useRegionName(country: string, region: string | null): string {
  const regions = useAddressFormat(region ? country : '')?.regions ?? [];
  return region ? (matchRegion(regions, region)?.name ?? capitalise(region)) : '';
}
