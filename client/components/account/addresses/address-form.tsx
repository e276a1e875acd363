import type { Address } from '@markethall/shared';
import { COUNTRIES } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { AddressRegion, PostalCodeField, requiredFlagOf } from '@/components/ui/address-parts';
import { CountryField, likelyCountry } from '@/components/ui/country-field';
import { TextField } from '@/components/ui/fields';
import { useSite } from '@/components/ui/site/site-context';
import type { FieldValues } from '@/lib/field-values';

export function readAddress({ text, required }: FieldValues): Address {
  const country = required('country');
  return {
    country,
    name: required('name'),
    line1: required('line1'),
    line2: text('line2') || undefined,
    city: required('city'),
    region: text(requiredFlagOf('region')) ? required('region') : text('region') || undefined,
    postalCode: text('postalCode'),
    phone: text('phone') || undefined,
  };
}

export function AddressFields({ address }: { address?: Address }): ReactNode {
  const t = useTranslations('checkout.address');
  const { user } = useSite().viewer;
  const [country, setCountry] = useState(address?.country ?? likelyCountry(COUNTRIES) ?? '');
  const [region, setRegion] = useState(address?.region ?? '');
  const [postalCode, setPostalCode] = useState(address?.postalCode ?? '');
  return (
    <>
      <TextField
        name="name"
        label={t('name')}
        autoComplete="name"
        defaultValue={address?.name ?? user?.name}
      />
      <CountryField
        name="country"
        label={t('country')}
        codes={COUNTRIES}
        value={country}
        onChange={({ target }) => {
          setCountry(target.value);
          setRegion('');
        }}
      />
      <TextField
        name="line1"
        label={t('line1')}
        autoComplete="address-line1"
        defaultValue={address?.line1}
      />
      <TextField
        name="line2"
        label={t('line2')}
        autoComplete="address-line2"
        defaultValue={address?.line2}
        optional
      />
      <TextField
        name="city"
        label={t('city')}
        autoComplete="address-level2"
        defaultValue={address?.city}
      />
      <div className="grid gap-4 empty:hidden sm:auto-cols-fr sm:grid-flow-col">
        <AddressRegion name="region" country={country} value={region} onChange={setRegion} />
        <PostalCodeField
          name="postalCode"
          country={country}
          value={postalCode}
          onChange={setPostalCode}
        />
      </div>
      <TextField
        name="phone"
        label={t('phone')}
        type="tel"
        autoComplete="tel"
        defaultValue={address?.phone}
        optional
      />
    </>
  );
}
