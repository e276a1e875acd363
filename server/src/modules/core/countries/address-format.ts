import type { AddressFormat, CountryRegion } from '@markethall/shared';
import { findRegion } from './find-region';
import { postalDataOf } from './postal-data';
import { type Region, regionsOf } from './regions';

/** Countries whose addresses give the region as a code. */
const WRITES_CODES = ['AU', 'BR', 'CA', 'IT', 'US'];

/** The data set has no term of its own for these. */
const SAYS_POSTCODE = ['AU', 'GB', 'GG', 'IM', 'JE', 'MY', 'NZ'];
const STATE_TERMS: Partial<Record<string, string>> = { AT: 'state', DE: 'state' };

export function postalCodeFormatOf(country: string): AddressFormat['postalCode'] {
  const { zip, zipex, require: required, zip_name_type } = postalDataOf(country);
  return {
    use: required.includes('Z') ? 'required' : zip ? 'optional' : 'unused',
    term: SAYS_POSTCODE.includes(country) ? 'postcode' : zip_name_type,
    example: zipex?.split(',')[0] ?? null,
  };
}

export function addressFormatOf(country: string): AddressFormat {
  const { fmt, require: required, state_name_type } = postalDataOf(country);
  const regions = regionsOf(country);
  const isUsed = fmt.includes('%S');
  // Some territories require a region, and have none to choose from.
  const isRequired = required.includes('S') && regions.length > 0;

  return {
    postalCode: postalCodeFormatOf(country),
    region: {
      use: isRequired ? 'required' : isUsed ? 'optional' : 'unused',
      term: STATE_TERMS[country] ?? (isUsed ? state_name_type : 'region'),
    },
    regions: regions.map((region) => toOption(country, region)),
  };
}

function toOption(country: string, region: Region): CountryRegion {
  const { code, name, isPostal } = region;
  if (WRITES_CODES.includes(country) && isPostal) return { code, name, value: code, isPostal };
  // The code tells apart regions that share a name.
  return findRegion(country, name) === region
    ? { code, name, value: name, isPostal }
    : { code, name: `${name} (${code})`, value: code, isPostal };
}
