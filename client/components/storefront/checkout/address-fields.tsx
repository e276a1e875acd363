import type { Address, Quote } from '@markethall/shared';
import { COUNTRIES } from '@markethall/shared/constants';
import { REGIONS } from '@markethall/shared/regions';
import { useTranslations } from 'next-intl';
import type { ChangeEvent, ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { CountryField } from '@/components/ui/country-field';
import { TextField } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { RegionField } from '@/components/ui/region-field';
import { useFormat } from '@/lib/i18n/format';
import { SaveAddressChoice, SavedAddressPicker } from './saved-addresses';
import type { CheckoutState } from './use-checkout';

/** A field is named after its path in the request, so that API errors appear beside it. */
function fieldOf({ needsAddress }: Quote, field: keyof Address): string {
  return `${needsAddress ? 'shippingAddress' : 'location'}.${field}`;
}

export function BuyerCountry({ draft, quote, update }: CheckoutState): ReactNode {
  const t = useTranslations('checkout.address');
  const { clearErrors } = useFormState();
  return (
    <CountryField
      name={fieldOf(quote, 'country')}
      label={t('country')}
      codes={COUNTRIES}
      value={draft.country}
      onChange={(event) => {
        update({ country: event.target.value, region: '' });
        clearErrors(fieldOf(quote, 'region'));
      }}
    />
  );
}

export function BuyerRegion({ draft, quote, update }: CheckoutState): ReactNode {
  const t = useTranslations('checkout.address');
  const isAskedFor = quote.problems.some(({ path }) => path === 'location.region');
  return (
    <RegionField
      name={fieldOf(quote, 'region')}
      label={t('region')}
      country={draft.country}
      optional={!isAskedFor && !REGIONS[draft.country] && !draft.region}
      hint={isAskedFor ? t('regionHint') : undefined}
      value={draft.region}
      onChange={(region) => update({ region: region.slice(0, 100) })}
    />
  );
}

export function AddressPanel(state: CheckoutState): ReactNode {
  const t = useTranslations('checkout.address');
  const format = useFormat();
  const { draft, quote, update } = state;
  const bound = (field: keyof Address) => ({
    name: fieldOf(quote, field),
    value: draft[field],
    onChange: (event: ChangeEvent<HTMLInputElement>) => update({ [field]: event.target.value }),
  });

  return (
    <Panel title={t('title')} description={draft.country && format.country(draft.country)}>
      <SavedAddressPicker {...state} />
      <TextField {...bound('name')} label={t('name')} autoComplete="name" />
      <TextField {...bound('line1')} label={t('line1')} autoComplete="address-line1" />
      <TextField {...bound('line2')} label={t('line2')} autoComplete="address-line2" optional />
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-[1fr_1.25fr_0.75fr]">
        <TextField {...bound('city')} label={t('city')} autoComplete="address-level2" />
        <BuyerRegion {...state} />
        <TextField {...bound('postalCode')} label={t('postalCode')} autoComplete="postal-code" />
      </div>
      <SaveAddressChoice {...state} />
    </Panel>
  );
}
