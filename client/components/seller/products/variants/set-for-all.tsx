import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Input, Select } from '@/components/ui/controls';
import { oneOf } from '@/lib/urls';
import { BILLING_NAMES } from '@/lib/words';
import type { VariantField } from './variant-draft';

const FIELDS = {
  price: 'Price',
  compareAtPrice: 'Compare-at price',
  stock: 'Stock',
  interval: 'Billing',
  trialDays: 'Free trial, in days',
};

type Settable = keyof typeof FIELDS;

const IF_EMPTY: Partial<Record<Settable, string>> = {
  compareAtPrice: 'None',
  stock: 'Unlimited',
  trialDays: 'None',
};

interface SetForAllProps {
  /** Such as "Set for all". */
  label: string;
  onSet: (field: VariantField, value: string) => void;
}

export function SetForAll({ label, onSet }: SetForAllProps): ReactNode {
  const [field, setField] = useState<Settable>('price');
  const [value, setValue] = useState('');
  const isReady = field !== 'price' || value.trim() !== '';

  function choose(chosen: Settable = 'price'): void {
    setField(chosen);
    setValue(chosen === 'interval' ? 'month' : '');
  }

  function setOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (isReady) onSet(field, value);
  }

  return (
    <div className="grid grid-cols-2 gap-2 max-sm:w-full sm:grid-cols-[11rem_8rem_auto]">
      <Select
        aria-label="What to set"
        options={FIELDS}
        value={field}
        onChange={({ target }) => choose(oneOf(FIELDS, target.value))}
      />
      {field === 'interval' ? (
        <Select
          aria-label="Value to set"
          options={BILLING_NAMES}
          value={value}
          onChange={({ target }) => setValue(target.value)}
        />
      ) : (
        <Input
          aria-label="Value to set"
          inputMode="decimal"
          autoComplete="off"
          placeholder={IF_EMPTY[field] ?? 'Amount'}
          value={value}
          onChange={({ target }) => setValue(target.value)}
          onKeyDown={setOnEnter}
        />
      )}
      <Button
        variant="secondary"
        className="max-sm:col-span-2"
        disabled={!isReady}
        onClick={() => onSet(field, value)}
      >
        {label}
      </Button>
    </div>
  );
}
