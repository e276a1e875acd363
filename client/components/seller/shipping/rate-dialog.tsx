import type { NewShippingRate, ShippingRate } from '@markethall/shared';
import { type ReactNode, useState } from 'react';
import { ChoiceCards } from '@/components/dashboard/choices';
import { FormDialog } from '@/components/dashboard/form-dialog';
import { FIELD_PAIR, MoneyField } from '@/components/dashboard/number-fields';
import type { Saved } from '@/components/dashboard/use-saved';
import { TextAreaField, TextField } from '@/components/ui/fields';
import { callApi, createOnce } from '@/lib/api/browser';
import type { TypedValues } from '@/lib/typed-values';
import { useShopParams } from '../shop-context';
import { CountryPicker } from './country-picker';

export const RATE_NOUNS = { shipping: 'shipping rate', pickup: 'pickup place' };

const REACHES = { some: { label: 'Chosen countries' }, all: { label: 'Everywhere' } };

interface RateDialogProps {
  kind: ShippingRate['kind'];
  rate?: ShippingRate;
  trigger: ReactNode;
  onSaved: Saved;
}

export function RateDialog({ kind, rate, trigger, onSaved }: RateDialogProps): ReactNode {
  const params = useShopParams();
  const isPickup = kind === 'pickup';

  const read = (values: TypedValues): NewShippingRate => ({
    kind,
    name: values.required('name'),
    details: isPickup
      ? values.required('details', 'Say where and when buyers can pick up.')
      : values.text('details'),
    amount: values.money('amount'),
    freeAbove: values.optionalMoney('freeAbove'),
    countries:
      values.text('reach') === 'some'
        ? values.required('countries', 'Choose a country, or ship everywhere.').split(' ')
        : null,
  });

  async function save(body: NewShippingRate): Promise<void> {
    await (rate
      ? callApi('PUT /sellers/:sellerId/shipping-rates/:shippingRateId', {
          params: { ...params, shippingRateId: rate.id },
          body,
        })
      : createOnce('POST /sellers/:sellerId/shipping-rates', { params, body }));
    await onSaved(`The ${RATE_NOUNS[kind]} is saved.`);
  }

  return (
    <FormDialog
      trigger={trigger}
      title={`${rate ? 'Edit this' : 'Add a'} ${RATE_NOUNS[kind]}`}
      description={
        isPickup
          ? 'Any buyer can choose it, wherever they live.'
          : 'It is charged once for an order, however many items it holds.'
      }
      submitLabel="Save"
      read={read}
      save={save}
    >
      <TextField
        name="name"
        label="Name"
        autoComplete="off"
        placeholder={isPickup ? 'Such as Our workshop' : 'Such as Standard, or Express'}
        defaultValue={rate?.name}
      />
      {isPickup ? (
        <TextAreaField
          name="details"
          label="Where and when"
          rows={3}
          hint="The address and the opening hours."
          defaultValue={rate?.details}
        />
      ) : (
        <>
          <TextField
            name="details"
            label="Note for buyers"
            autoComplete="off"
            placeholder="Such as 3 to 5 working days"
            defaultValue={rate?.details}
            optional
          />
          <Reach countries={rate ? rate.countries : []} />
        </>
      )}
      <div className={FIELD_PAIR}>
        <MoneyField name="amount" label="Price" initial={rate?.amount ?? (isPickup ? 0 : null)} />
        <MoneyField
          name="freeAbove"
          label="Free from"
          placeholder="Never"
          hint="Your items, before any discount."
          initial={rate?.freeAbove}
          optional
        />
      </div>
    </FormDialog>
  );
}

function Reach({ countries }: Pick<ShippingRate, 'countries'>): ReactNode {
  const [reach, setReach] = useState<keyof typeof REACHES>(countries ? 'some' : 'all');
  return (
    <div className="space-y-2">
      <ChoiceCards
        name="reach"
        label="Ships to"
        options={REACHES}
        initial={countries ? 'some' : 'all'}
        onChange={setReach}
      />
      <div hidden={reach === 'all'}>
        <CountryPicker initial={countries ?? []} />
      </div>
    </div>
  );
}
