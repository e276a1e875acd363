import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useShippingRates } from '@/components/seller/shipping/use-shipping-rates';
import { Notice } from '@/components/ui/notice';
import type { VariantDraft } from './variant-draft';

/** Warns of what would make the shop pay for shipping a physical product. */
export function ShippingWarnings({ drafts }: { drafts: VariantDraft[] }): ReactNode {
  const t = useTranslations('variants.warnings');
  const hasTrial = drafts.some(
    ({ interval, trialDays }) => interval !== 'once' && Number(trialDays) > 0,
  );
  const rates = useShippingRates().data?.data;
  const goesByWeight = rates?.some(({ maxWeightGrams }) => maxWeightGrams !== null);
  const unweighed = drafts.filter(({ weightGrams }) => !weightGrams.trim()).length;
  // A new tab keeps what has been typed in the form.
  const link = (text: ReactNode): ReactNode => (
    <Link href="/seller/shipping" target="_blank">
      {text}
    </Link>
  );
  return (
    <div className="space-y-3 px-4 pb-4 empty:hidden sm:px-6">
      {rates?.length === 0 && <Notice tone="warn">{t.rich('noRates', { link })}</Notice>}
      {goesByWeight && unweighed > 0 && (
        <Notice tone="warn">{t('noWeight', { count: drafts.length > 1 ? unweighed : 0 })}</Notice>
      )}
      {hasTrial && <Notice tone="warn">{t('freeParcel')}</Notice>}
    </div>
  );
}
