import type { PaymentLink, PaymentLinkChange } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { MomentField } from '@/components/staff/fields/moment-field';
import { CountField, FIELD_PAIR } from '@/components/staff/fields/number-fields';
import { TextField } from '@/components/ui/fields';
import type { TypedValues } from '@/lib/typed-values';

export function readTerms({ text, optionalCount, optionalMoment }: TypedValues): PaymentLinkChange {
  return {
    name: text('name') || undefined,
    couponCode: text('couponCode') || null,
    maxUses: optionalCount('maxUses'),
    expiresAt: optionalMoment('expiresAt'),
  };
}

export function LinkTerms({ initial }: { initial?: PaymentLink }): ReactNode {
  const t = useTranslations('paymentLinks.form');
  return (
    <div className={FIELD_PAIR}>
      <TextField
        name="name"
        label={t('name')}
        hint={t('nameHint')}
        optional
        autoComplete="off"
        defaultValue={initial?.name}
      />
      <TextField
        name="couponCode"
        label={t('coupon')}
        hint={t('couponHint')}
        optional
        autoComplete="off"
        defaultValue={initial?.couponCode ?? ''}
      />
      <CountField name="maxUses" label={t('maxUses')} optional initial={initial?.maxUses} />
      <MomentField name="expiresAt" label={t('expiresAt')} optional initial={initial?.expiresAt} />
    </div>
  );
}
