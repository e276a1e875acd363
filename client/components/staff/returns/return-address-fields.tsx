import type { Address } from '@markethall/shared';
import { COUNTRIES } from '@markethall/shared/constants';
import type { ReactNode } from 'react';
import { AddressFields } from '@/components/account/addresses/address-form';
import { likelyCountry } from '@/components/ui/country-field';
import { ApiError, invalidFields } from '@/lib/api/errors';

const PREFIX = 'returnAddress.';

/** A new address starts with the shop's name, and not that of whoever fills it in. */
export function ReturnAddressFields({
  name,
  address,
}: {
  name: string;
  address?: Address | null;
}): ReactNode {
  const country = likelyCountry(COUNTRIES) ?? '';
  return (
    <AddressFields address={address ?? { name, line1: '', city: '', postalCode: '', country }} />
  );
}

/** Pass to `.catch`, so that the API's errors about the address appear beside its fields. */
export function placeAddressErrors(error: unknown): never {
  const fields = error instanceof ApiError ? error.fields : [];
  if (!fields.some(({ path }) => path.startsWith(PREFIX))) throw error;
  throw invalidFields(fields.map((field) => ({ ...field, path: field.path.replace(PREFIX, '') })));
}
