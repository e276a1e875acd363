import { toDecimalText } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { describeText, type DescribeTheirs } from '@/components/ui/conflict-note';
import { type FieldProps, TextField } from '@/components/ui/fields';
import { useSite } from '@/components/ui/site/site-context';
import { useFormat } from '@/lib/i18n/format';
import { toPercentText } from '@/lib/percent';

type NumberFieldProps = FieldProps & { initial?: number | null; placeholder?: string };

/** Two fields side by side, where there is room. */
export const FIELD_PAIR = 'grid grid-cols-1 gap-4 sm:grid-cols-2';

export function useDescribeMoney(): DescribeTheirs {
  const { currency } = useSite().marketplace;
  const format = useFormat();
  return (amount) =>
    typeof amount === 'number'
      ? {
          shown: format.money(amount, currency),
          adopt: toDecimalText(amount, currency, format.conventions),
        }
      : describeText(amount);
}

export function MoneyField({ initial, ...field }: NumberFieldProps): ReactNode {
  const { currency } = useSite().marketplace;
  const { conventions } = useFormat();
  return (
    <TextField
      inputMode="decimal"
      autoComplete="off"
      unit={currency.toUpperCase()}
      describeTheirs={useDescribeMoney()}
      defaultValue={
        typeof initial === 'number' ? toDecimalText(initial, currency, conventions) : ''
      }
      {...field}
    />
  );
}

export function PercentField({ initial, ...field }: NumberFieldProps): ReactNode {
  const format = useFormat();
  const { conventions } = format;
  return (
    <TextField
      inputMode="decimal"
      autoComplete="off"
      unit="%"
      describeTheirs={(percent) => ({
        shown: format.percent(Number(percent)),
        adopt: toPercentText(Number(percent), conventions),
      })}
      defaultValue={typeof initial === 'number' ? toPercentText(initial, conventions) : ''}
      {...field}
    />
  );
}

export function CountField({ initial, ...field }: NumberFieldProps & { unit?: string }): ReactNode {
  return (
    <TextField inputMode="numeric" autoComplete="off" defaultValue={initial ?? ''} {...field} />
  );
}
