import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { Choice, CHOICE_CARD } from '@/components/dashboard/choices';
import { useSite } from '@/components/site/site-context';

interface ShippingChoiceProps {
  /** What is left of it to refund. */
  amount: number;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function ShippingChoice({ amount, checked, onChange }: ShippingChoiceProps): ReactNode {
  const { currency } = useSite().marketplace;
  if (amount === 0) return null;
  return (
    <Choice
      type="checkbox"
      name="shipping"
      label={`Shipping, ${formatMoney(amount, currency)}`}
      className={CHOICE_CARD}
      checked={checked}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}

export function RestockChoice({ initial }: { initial?: boolean }): ReactNode {
  return (
    <Choice
      type="checkbox"
      name="restock"
      label="Put the items back in stock"
      defaultChecked={initial}
    />
  );
}
