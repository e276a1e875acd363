import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Choice, CHOICE_CARD } from '@/components/ui/choices';
import { useSite } from '@/components/ui/site/site-context';
import { useFormat } from '@/lib/i18n/format';

interface ShippingChoiceProps {
  /** The shipping amount that has not been refunded yet. */
  amount: number;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function ShippingChoice({ amount, checked, onChange }: ShippingChoiceProps): ReactNode {
  const t = useTranslations('refunds.form');
  const format = useFormat();
  const { currency } = useSite().marketplace;
  if (amount === 0) return null;
  return (
    <Choice
      type="checkbox"
      name="shipping"
      label={t('shipping', { amount: format.money(amount, currency) })}
      className={CHOICE_CARD}
      checked={checked}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}

export function RestockChoice({ initial }: { initial?: boolean }): ReactNode {
  const t = useTranslations('refunds.form');
  return <Choice type="checkbox" name="restock" label={t('restock')} defaultChecked={initial} />;
}
