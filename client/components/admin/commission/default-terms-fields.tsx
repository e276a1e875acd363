import type { CommissionTerms, Marketplace } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { MoneyField, PercentField } from '@/components/staff/fields/number-fields';
import type { FieldValues } from '@/lib/field-values';

export function readDefaultTerms({
  percent,
  optionalMoney,
}: FieldValues): Pick<Marketplace, 'commissionPercent' | 'commissionFixed' | 'commissionMinimum'> {
  return {
    commissionPercent: percent('commissionPercent'),
    commissionFixed: optionalMoney('commissionFixed') ?? 0,
    commissionMinimum: optionalMoney('commissionMinimum') ?? 0,
  };
}

export function DefaultTermsFields({ initial }: { initial: CommissionTerms }): ReactNode {
  const t = useTranslations('admin.commission');
  return (
    <>
      <PercentField
        name="commissionPercent"
        label={t('default.percent')}
        hint={t('default.percentHint')}
        initial={initial.percent}
      />
      <MoneyField
        name="commissionFixed"
        label={t('fixed')}
        hint={t('default.fixedHint')}
        initial={initial.fixed}
      />
      <MoneyField
        name="commissionMinimum"
        label={t('minimum')}
        hint={t('default.minimumHint')}
        initial={initial.minimum}
      />
    </>
  );
}
