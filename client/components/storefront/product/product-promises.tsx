import type { ProductOnSale } from '@markethall/shared';
import { Clock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ProtectionNote } from '@/components/sales/protection/protection-note';
import { useSite } from '@/components/ui/site/site-context';

export type Promises = Pick<ProductOnSale, 'kind' | 'handlingDays' | 'isProtected'>;

/** The handling time and buyer protection of a one-time purchase. */
export function ProductPromises({ kind, handlingDays, isProtected }: Promises): ReactNode {
  const t = useTranslations('protection');
  const { releaseAfterDays: days } = useSite().marketplace;
  // A download is delivered as it is paid for, so without a waiting period nothing is held.
  const isHeld = isProtected && (kind !== 'digital' || days > 0);
  return (
    <div className="space-y-3 rounded-xl bg-sunken p-4 empty:hidden">
      {handlingDays !== null && (
        <p className="flex gap-3 text-sm font-medium">
          <Clock className="mt-px size-[18px] shrink-0 text-accent" />
          {t('handling.shipping', { days: handlingDays, method: 'stripe' })}
        </p>
      )}
      {isHeld && <ProtectionNote title={t('title')}>{t('promise', { days })}</ProtectionNote>}
    </div>
  );
}
