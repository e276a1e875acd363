import type { Coupon, CouponChange, NewMarketplaceCoupon } from '@markethall/shared';
import { type ReactNode, useState } from 'react';
import { ChoiceCards } from '@/components/dashboard/choices';
import { MomentField } from '@/components/dashboard/moment-field';
import {
  CountField,
  FIELD_PAIR,
  MoneyField,
  PercentField,
} from '@/components/dashboard/number-fields';
import { TextField } from '@/components/ui/fields';
import type { TypedValues } from '@/lib/typed-values';

const KINDS = { percent: { label: 'A percentage' }, amount: { label: 'An amount' } };

const FUNDERS = {
  platform: {
    label: 'The marketplace',
    hint: 'You pay for the discount, and sellers earn what they would have without it.',
  },
  sellers: {
    label: 'The sellers',
    hint: 'It comes off their prices, and your commission is taken on what is left.',
  },
};

export function readLimits(values: TypedValues): Omit<CouponChange, 'isEnabled'> {
  return {
    minimum: values.optionalMoney('minimum'),
    startsAt: values.optionalMoment('startsAt'),
    endsAt: values.optionalMoment('endsAt'),
    maxRedemptions: values.optionalCount('maxRedemptions'),
    maxPerBuyer: values.optionalCount('maxPerBuyer'),
  };
}

export function readCoupon(values: TypedValues): NewMarketplaceCoupon {
  return {
    code: values.required('code'),
    ...(values.text('kind') === 'amount'
      ? { amountOff: values.money('amountOff') }
      : { percentOff: values.percent('percentOff') }),
    ...readLimits(values),
    fundedBy: values.text('fundedBy') === 'platform' ? 'platform' : 'sellers',
  };
}

export function NewCouponFields({ asksWhoFunds }: { asksWhoFunds: boolean }): ReactNode {
  const [kind, setKind] = useState<keyof typeof KINDS>('percent');
  return (
    <>
      <TextField
        name="code"
        label="Code"
        autoComplete="off"
        autoCapitalize="characters"
        spellCheck={false}
        placeholder="Such as SPRING10"
        hint="What buyers type at checkout, in any letter case."
      />
      <ChoiceCards
        name="kind"
        label="It takes off"
        options={KINDS}
        initial="percent"
        onChange={setKind}
      />
      <LimitFields>
        <div hidden={kind !== 'percent'}>
          <PercentField name="percentOff" label="Percentage off" />
        </div>
        <div hidden={kind !== 'amount'}>
          <MoneyField name="amountOff" label="Amount off" />
        </div>
      </LimitFields>
      {asksWhoFunds && (
        <ChoiceCards name="fundedBy" label="Who funds it" options={FUNDERS} initial="platform" />
      )}
    </>
  );
}

/** `children` stand beside the minimum. */
export function LimitFields({
  coupon,
  children,
}: {
  coupon?: Coupon;
  children?: ReactNode;
}): ReactNode {
  const uses = { placeholder: 'No limit', optional: true };
  const time = { hint: 'In your local time.', optional: true };
  return (
    <div className={FIELD_PAIR}>
      {children}
      <MoneyField
        name="minimum"
        label="Minimum spend"
        placeholder="None"
        initial={coupon?.minimum}
        className={children ? undefined : 'sm:col-span-2'}
        optional
      />
      <MomentField name="startsAt" label="Starts" initial={coupon?.startsAt} {...time} />
      <MomentField name="endsAt" label="Ends" initial={coupon?.endsAt} {...time} />
      <CountField
        name="maxRedemptions"
        label="Uses in all"
        initial={coupon?.maxRedemptions}
        {...uses}
      />
      <CountField
        name="maxPerBuyer"
        label="Uses per buyer"
        initial={coupon?.maxPerBuyer}
        {...uses}
      />
    </div>
  );
}
