import type {
  Coupon,
  CouponChange,
  CouponDuration,
  NewMarketplaceCoupon,
} from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { DateTimeField } from '@/components/staff/fields/date-time-field';
import {
  CountField,
  FIELD_PAIR,
  MoneyField,
  PercentField,
} from '@/components/staff/fields/number-fields';
import { ChoiceCards } from '@/components/ui/choices';
import { SelectField, TextField } from '@/components/ui/fields';
import type { FieldValues } from '@/lib/field-values';

const DURATIONS: CouponDuration[] = ['once', 'repeating', 'forever'];

export function readLimits(values: FieldValues): Omit<CouponChange, 'isEnabled'> {
  return {
    minimum: values.optionalMoney('minimum'),
    startsAt: values.optionalDateTime('startsAt'),
    endsAt: values.optionalDateTime('endsAt'),
    maxRedemptions: values.optionalCount('maxRedemptions'),
    maxPerBuyer: values.optionalCount('maxPerBuyer'),
  };
}

export function readCoupon(values: FieldValues): NewMarketplaceCoupon {
  const duration = DURATIONS.find((each) => each === values.text('duration'));
  return {
    code: values.required('code'),
    ...(values.text('kind') === 'amount'
      ? { amountOff: values.money('amountOff') }
      : { percentOff: values.percent('percentOff') }),
    duration,
    durationInMonths: duration === 'repeating' ? values.optionalCount('durationInMonths') : null,
    ...readLimits(values),
    fundedBy: values.text('fundedBy') === 'platform' ? 'platform' : 'sellers',
  };
}

export function NewCouponFields({ asksWhoFunds }: { asksWhoFunds: boolean }): ReactNode {
  const t = useTranslations('coupons.fields');
  const [kind, setKind] = useState<'percent' | 'amount'>('percent');
  const [funder, setFunder] = useState<'platform' | 'sellers'>(
    asksWhoFunds ? 'platform' : 'sellers',
  );
  const kinds = { percent: { label: t('percent') }, amount: { label: t('amount') } };

  const funders = {
    platform: {
      label: t('platform'),
      hint: t('platformHint'),
    },
    sellers: {
      label: t('sellers'),
      hint: t('sellersHint'),
    },
  };

  return (
    <>
      <TextField
        name="code"
        label={t('code')}
        autoComplete="off"
        autoCapitalize="characters"
        spellCheck={false}
        placeholder={t('codeExample')}
        hint={t('codeHint')}
      />
      <ChoiceCards
        name="kind"
        label={t('kind')}
        options={kinds}
        initial="percent"
        onChange={setKind}
      />
      <LimitFields>
        <div hidden={kind !== 'percent'}>
          <PercentField name="percentOff" label={t('percentOff')} />
        </div>
        <div hidden={kind !== 'amount'}>
          <MoneyField name="amountOff" label={t('amountOff')} />
        </div>
      </LimitFields>
      {asksWhoFunds && (
        <ChoiceCards
          name="fundedBy"
          label={t('funder')}
          options={funders}
          initial="platform"
          onChange={setFunder}
        />
      )}
      {funder === 'sellers' && <DurationFields />}
    </>
  );
}

function DurationFields(): ReactNode {
  const t = useTranslations('coupons.fields');
  const [duration, setDuration] = useState('never');
  const options = Object.fromEntries(
    (['never', ...DURATIONS] as const).map((each) => [each, t(`durations.${each}`)]),
  );
  return (
    <>
      <SelectField
        name="duration"
        label={t('duration')}
        options={options}
        hint={duration !== 'never' && t('durationHint')}
        value={duration}
        onChange={({ target }) => setDuration(target.value)}
      />
      {duration === 'repeating' && (
        <CountField
          name="durationInMonths"
          label={t('months')}
          hint={t('monthsHint')}
          initial={3}
        />
      )}
    </>
  );
}

/** `children` are rendered beside the minimum spend field. */
export function LimitFields({
  coupon,
  children,
}: {
  coupon?: Coupon;
  children?: ReactNode;
}): ReactNode {
  const t = useTranslations('coupons.fields');
  const uses = { placeholder: t('noLimit'), optional: true };
  const time = { hint: t('localTime'), optional: true };
  return (
    <div className={FIELD_PAIR}>
      {children}
      <MoneyField
        name="minimum"
        label={t('minimum')}
        placeholder={t('noMinimum')}
        initial={coupon?.minimum}
        className={children ? undefined : 'sm:col-span-2'}
        optional
      />
      <DateTimeField name="startsAt" label={t('starts')} initial={coupon?.startsAt} {...time} />
      <DateTimeField name="endsAt" label={t('ends')} initial={coupon?.endsAt} {...time} />
      <CountField
        name="maxRedemptions"
        label={t('maxRedemptions')}
        initial={coupon?.maxRedemptions}
        {...uses}
      />
      <CountField
        name="maxPerBuyer"
        label={t('maxPerBuyer')}
        initial={coupon?.maxPerBuyer}
        {...uses}
      />
    </div>
  );
}
