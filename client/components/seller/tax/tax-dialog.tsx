import type { NewTaxRate, TaxRate } from '@markethall/shared';
import { COUNTRIES } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useSeller, useShopParams } from '@/components/staff/dashboard/shop-context';
import { FIELD_PAIR, PercentField } from '@/components/staff/fields/number-fields';
import { Choice, ChoiceCards } from '@/components/ui/choices';
import { SelectField, TextField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { RegionField } from '@/components/ui/region-field';
import type { Saved } from '@/components/ui/use-saved';
import { useAddressFormat } from '@/lib/address-format';
import { callApi, createOnce } from '@/lib/api/browser';
import type { FieldValues } from '@/lib/field-values';
import { useFormat } from '@/lib/i18n/format';
import type { Translator } from '@/lib/i18n/translator';

function read(values: FieldValues, t: Translator<'tax'>): NewTaxRate {
  return {
    country: values.required('country', t('dialog.countryMissing')),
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
  const t = useTranslations('tax');
  const shop = useShopParams();
  const charging = {
    added: { label: t('added'), hint: t('dialog.addedHint') },
    included: { label: t('included'), hint: t('dialog.includedHint') },
  };

  async function save(body: NewTaxRate): Promise<void> {
    if (rate) {
      const params = { ...shop, taxRateId: rate.id };
      await callApi('PUT /sellers/:sellerId/tax-rates/:taxRateId', { params, body });
    } else {
      await createOnce('POST /sellers/:sellerId/tax-rates', { params: shop, body });
    }
    await onSaved(t('saved'));
  }

  return (
    <FormDialog
      trigger={trigger}
      title={rate ? t('dialog.edit') : t('add')}
      description={t('dialog.description')}
      submitLabel={t('dialog.save')}
      record={rate}
      read={(values) => read(values, t)}
      save={save}
    >
      <PlaceFields rate={rate} />
      <div className={FIELD_PAIR}>
        <PercentField name="percent" label={t('dialog.rate')} initial={rate?.percent} />
        <TextField
          name="name"
          label={t('dialog.name')}
          autoComplete="off"
          placeholder={t('dialog.nameExample')}
          defaultValue={rate?.name}
          optional
        />
      </div>
      <ChoiceCards
        name="charging"
        label={t('dialog.charging')}
        options={charging}
        initial={rate?.inclusive ? 'included' : 'added'}
      />
      <Choice
        type="checkbox"
        name="onShipping"
        label={t('dialog.onShipping')}
        defaultChecked={rate?.onShipping}
      />
    </FormDialog>
  );
}

function PlaceFields({ rate }: { rate?: TaxRate }): ReactNode {
  const t = useTranslations('tax');
  const format = useFormat();
  const home = useSeller().data?.country;
  const [picked, setPicked] = useState(rate?.country);
  const country = picked ?? home ?? '';
  const [region, setRegion] = useState(rate?.region ?? '');
  const regions = useAddressFormat(country)?.regions;
  const names = COUNTRIES.map((code) => [code, format.country(code)] as const).sort(
    ([, a], [, b]) => a.localeCompare(b, format.conventions),
  );

  return (
    <div className={FIELD_PAIR}>
      <SelectField
        name="country"
        label={t('dialog.country')}
        options={{ '': t('dialog.chooseCountry'), ...Object.fromEntries(names) }}
        value={country}
        onChange={({ target }) => {
          setPicked(target.value);
          setRegion('');
        }}
      />
      <RegionField
        name="region"
        regions={regions}
        value={region}
        onChange={setRegion}
        label={t('dialog.region')}
        emptyLabel={t('dialog.wholeCountry')}
        hint={regions?.length === 0 && t('dialog.regionHint')}
        optional
      />
    </div>
  );
}
