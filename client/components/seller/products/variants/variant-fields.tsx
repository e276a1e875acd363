import { toDecimalText } from '@markethall/shared/money';
import type { ChangeEvent, ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { SelectField, TextField } from '@/components/ui/fields';
import { BILLING_NAMES } from '@/lib/words';
import { PriceHint } from './price-hint';
import type { VariantDraft, VariantField } from './variant-draft';

interface VariantFieldsProps {
  draft: VariantDraft;
  category: string;
  path: string;
  isNamed: boolean;
  onChange: (draft: VariantDraft) => void;
}

export function VariantFields({
  draft,
  category,
  path,
  isNamed,
  onChange,
}: VariantFieldsProps): ReactNode {
  const { currency } = useSite().marketplace;

  const bind = (field: VariantField) => ({
    name: `${path}.${field}`,
    value: draft[field],
    autoComplete: 'off',
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      onChange({ ...draft, [field]: target.value }),
  });

  return (
    <div className="grid grid-cols-1 gap-4 sm:grid-cols-2 md:grid-cols-3">
      {isNamed && (
        <TextField
          {...bind('title')}
          label="Name"
          placeholder="Such as Large, or Blue"
          className="col-span-full"
        />
      )}
      <TextField
        {...bind('price')}
        label="Price"
        inputMode="decimal"
        placeholder={toDecimalText(0, currency)}
        unit={currency.toUpperCase()}
        hint={<PriceHint price={draft.price} category={category} />}
      />
      <TextField
        {...bind('compareAtPrice')}
        label="Compare-at price"
        inputMode="decimal"
        unit={currency.toUpperCase()}
        hint="A former price, shown struck through."
        optional
      />
      <SelectField {...bind('interval')} label="Billing" options={BILLING_NAMES} />
      <TextField
        {...bind('stock')}
        label="Stock"
        inputMode="numeric"
        placeholder="Unlimited"
        optional
      />
      <TextField {...bind('sku')} label="SKU" optional />
      <TextField
        {...bind('barcode')}
        label="Barcode"
        inputMode="numeric"
        hint="An EAN, UPC or ISBN. Buyers then find your offer beside others of the same article."
        optional
      />
      {draft.interval !== 'once' && (
        <TextField
          {...bind('trialDays')}
          label="Free trial"
          inputMode="numeric"
          placeholder="None"
          unit="days"
          optional
        />
      )}
    </div>
  );
}
