import type { NewTaxRate, TaxRate } from '@markethall/shared';
import { COUNTRIES } from '@markethall/shared/constants';
import { REGIONS } from '@markethall/shared/regions';
import { type ReactNode, useState } from 'react';
import { Choice, ChoiceCards } from '@/components/dashboard/choices';
import { FormDialog } from '@/components/dashboard/form-dialog';
import { FIELD_PAIR, PercentField } from '@/components/dashboard/number-fields';
import type { Saved } from '@/components/dashboard/use-saved';
import { SelectField, TextField } from '@/components/ui/fields';
import { RegionField } from '@/components/ui/region-field';
import { callApi, createOnce } from '@/lib/api/browser';
import type { TypedValues } from '@/lib/typed-values';
import { countryName } from '@/lib/words';
import { useSeller, useShopParams } from '../shop-context';

const CHARGING = {
  added: { label: 'Added at checkout', hint: 'Buyers pay it on top of your prices.' },
  included: { label: 'Included in prices', hint: 'It comes out of what buyers pay.' },
};

function read(values: TypedValues): NewTaxRate {
  return {
    country: values.required('country', 'Choose a country.'),
    region: values.text('region') || null,
    name: values.text('name'),
    percent: values.percent('percent'),
    inclusive: values.text('charging') === 'included',
    onShipping: values.isChecked('onShipping'),
  };
}

interface TaxDialogProps {
  rate?: TaxRate;
  trigger: ReactNode;
  onSaved: Saved;
}

export function TaxDialog({ rate, trigger, onSaved }: TaxDialogProps): ReactNode {
  const shop = useShopParams();

  async function save(body: NewTaxRate): Promise<void> {
    if (rate) {
      const params = { ...shop, taxRateId: rate.id };
      await callApi('PUT /sellers/:sellerId/tax-rates/:taxRateId', { params, body });
    } else {
      await createOnce('POST /sellers/:sellerId/tax-rates', { params: shop, body });
    }
    await onSaved('The tax rate is saved.');
  }

  return (
    <FormDialog
      trigger={trigger}
      title={rate ? 'Edit this tax rate' : 'Add a tax rate'}
      description="A region’s rate replaces its country’s, so give the whole rate that applies there."
      submitLabel="Save"
      read={read}
      save={save}
    >
      <PlaceFields rate={rate} />
      <div className={FIELD_PAIR}>
        <PercentField name="percent" label="Rate" initial={rate?.percent} />
        <TextField
          name="name"
          label="Name on receipts"
          autoComplete="off"
          placeholder="Such as VAT"
          defaultValue={rate?.name}
          optional
        />
      </div>
      <ChoiceCards
        name="charging"
        label="How it is charged"
        options={CHARGING}
        initial={rate?.inclusive ? 'included' : 'added'}
      />
      <Choice
        type="checkbox"
        name="onShipping"
        label="Charge it on shipping too"
        defaultChecked={rate?.onShipping}
      />
    </FormDialog>
  );
}

function PlaceFields({ rate }: { rate?: TaxRate }): ReactNode {
  const home = useSeller().data?.country;
  const [picked, setPicked] = useState(rate?.country);
  const country = picked ?? home ?? '';
  const names = COUNTRIES.map((code) => [code, countryName(code)] as const).sort(([, a], [, b]) =>
    a.localeCompare(b, 'en'),
  );

  return (
    <div className={FIELD_PAIR}>
      <SelectField
        name="country"
        label="Country"
        options={{ '': 'Choose a country', ...Object.fromEntries(names) }}
        value={country}
        onChange={({ target }) => setPicked(target.value)}
      />
      <RegionField
        key={country}
        name="region"
        country={country}
        defaultValue={(country === rate?.country && rate.region) || ''}
        label="Region"
        emptyLabel="The whole country"
        hint={!REGIONS[country] && 'Leave it empty for the whole country.'}
        optional
      />
    </div>
  );
}
