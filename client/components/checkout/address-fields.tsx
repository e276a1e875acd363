import type { Address } from '@markethall/shared';
import { COUNTRIES } from '@markethall/shared/constants';
import type { ReactNode } from 'react';
import { CountryField } from '@/components/ui/country-field';
import { TextField } from '@/components/ui/fields';
import type { ReadField } from '@/components/ui/form';

const path = (part: keyof Address): string => `shippingAddress.${part}`;

export function readAddress(read: ReadField): Address {
  return {
    name: read(path('name')),
    line1: read(path('line1')),
    line2: read(path('line2')) || undefined,
    city: read(path('city')),
    region: read(path('region')) || undefined,
    postalCode: read(path('postalCode')),
    country: read(path('country')),
  };
}

export function AddressFields({ name }: { name?: string }): ReactNode {
  return (
    <>
      <TextField name={path('name')} label="Full name" autoComplete="name" defaultValue={name} />
      <TextField name={path('line1')} label="Street address" autoComplete="address-line1" />
      <TextField
        name={path('line2')}
        label="Apartment or floor"
        autoComplete="address-line2"
        optional
      />
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <TextField name={path('city')} label="City" autoComplete="address-level2" />
        <TextField
          name={path('region')}
          label="State or region"
          autoComplete="address-level1"
          optional
        />
        <TextField name={path('postalCode')} label="Postal code" autoComplete="postal-code" />
        <CountryField name={path('country')} label="Country" codes={COUNTRIES} />
      </div>
    </>
  );
}
