import type { Address, FieldError } from '@markethall/shared';
import { foldRegion } from '@markethall/shared/address';
import { invalidFields } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { postalCodeFormatOf } from './address-format';
import { findRegion } from './find-region';
import { normalisePostalCode } from './postal-codes';
import { regionsOf } from './regions';

/**
 * Countries in which a region must be a known one. Elsewhere, people also write districts, islands
 * and former names that no list has, and the parcel still arrives.
 */
export const HAS_CLOSED_REGIONS = ['AU', 'CA', 'US'];

/** Returns the address with its postal code normalised, and whatever breaks its country's rules. */
export function reviewAddress(typed: Address): { address: Address; problems: FieldError[] } {
  const { country } = typed;
  const { use, term, example } = postalCodeFormatOf(country);
  const values = { term, example: example ?? '' };
  const problems: FieldError[] = [];
  const address = { ...typed };

  if (typed.postalCode) {
    const normalised = normalisePostalCode(country, typed.postalCode);
    if (normalised) address.postalCode = normalised;
    else problems.push({ path: 'postalCode', message: say('addresses.wrongPostalCode', values) });
  } else if (use === 'required') {
    problems.push({ path: 'postalCode', message: say('addresses.postalCodeNeeded', values) });
  }

  const { region } = typed;
  if (region && HAS_CLOSED_REGIONS.includes(country) && !findRegion(country, region)) {
    const meant = expandAbbreviation(address, region);
    if (meant) address.region = meant;
    else {
      const message = say('addresses.unknownRegion', { region });
      problems.push({ path: 'region', message });
    }
  }
  return { address, problems };
}

/**
 * Returns the address normalised, or throws its problems. `field` is its place in the request,
 * unless it is the whole body.
 */
export function checkAddress(typed: Address, field?: string): Address {
  const { address, problems } = reviewAddress(typed);
  if (problems.length === 0) return address;
  throw invalidFields(
    problems.map(({ path, message }) => ({ path: field ? `${field}.${path}` : path, message })),
  );
}

/** Returns the code of the postal code's region, if the text abbreviates it, as "Calif." does. */
function expandAbbreviation({ country, postalCode }: Address, text: string): string | undefined {
  const letters = [...foldRegion(text).replace(/\P{Letter}/gu, '')];
  const inOrder = new RegExp(`^${letters.join('.*')}`);
  return regionsOf(country).find(
    ({ name, postalCodes }) => postalCodes?.test(postalCode) && inOrder.test(foldRegion(name)),
  )?.code;
}
