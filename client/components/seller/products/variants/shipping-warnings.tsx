import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { VariantDraft } from './variant-draft';

/** Warns of what would make the shop pay for shipping a physical product. */
export function ShippingWarnings({ drafts }: { drafts: VariantDraft[] }): ReactNode {
  const t = useTranslations('variants.warnings');
  const hasTrial = drafts.some(
    ({ interval, trialDays }) => interval !== 'once' && Number(trialDays) > 0,
  );
  return (
    <div className="space-y-3 px-4 pb-4 empty:hidden sm:px-6">
      {hasTrial && <Notice tone="warn">{t('freeParcel')}</Notice>}
    </div>
  );
}
