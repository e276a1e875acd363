import { useTranslations } from 'next-intl';
import { useDescribeMoney } from '@/components/staff/fields/number-fields';
import { type DescribeTheirs, describeText } from '@/components/ui/conflict-note';
import { oneOf } from '@/lib/urls';
import { useBillingOptions } from './use-billing-options';
import type { VariantField } from './variant-draft';

/** Presents the value that someone else saved in a variant's field. */
export function useDescribeVariant(): (field: VariantField) => DescribeTheirs {
  const t = useTranslations('variants.fields');
  const describeMoney = useDescribeMoney();
  const billingOptions = useBillingOptions();

  return (field) => (value) => {
    if (field === 'price' || field === 'compareAtPrice') return describeMoney(value);
    if (field === 'onHand' && value === null) return { shown: t('unlimited'), adopt: '' };
    if (field !== 'interval') return describeText(value);
    const interval = oneOf(billingOptions, String(value)) ?? 'once';
    return { shown: billingOptions[interval], adopt: interval };
  };
}
