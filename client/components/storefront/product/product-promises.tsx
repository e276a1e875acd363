import type { ProductOnSale } from '@markethall/shared';
import { Clock, Truck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ProtectionNote } from '@/components/sales/protection/protection-note';
import { useSite } from '@/components/ui/site/site-context';
import { useApi } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';
import { useEstimateText } from '@/lib/use-delivery-estimate';

export type Promises = Pick<ProductOnSale, 'kind' | 'handlingDays' | 'isProtected'>;

/** The handling time, delivery estimate and buyer protection of a one-time purchase. */
export function ProductPromises({
  kind,
  handlingDays,
  isProtected,
  variantId,
}: Promises & { variantId: string }): ReactNode {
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
      {kind === 'physical' && <DeliveryEstimate variantId={variantId} />}
      {isHeld && <ProtectionNote title={t('title')}>{t('promise', { days })}</ProtectionNote>}
    </div>
  );
}

/** Checkout shows the estimate too, so this has no loading or error state. */
function DeliveryEstimate({ variantId }: { variantId: string }): ReactNode {
  const t = useTranslations('shipping.estimate');
  const format = useFormat();
  const estimateText = useEstimateText();
  const { data } = useApi('GET /variants/:variantId/delivery-estimate', { params: { variantId } });
  if (!data?.estimate) return null;
  const { country } = data.estimate;
  return (
    <p className="flex gap-3 text-sm font-medium">
      <Truck className="mt-px size-[18px] shrink-0 text-accent" />
      {t('inCountry', { estimate: estimateText(data.estimate), country: format.country(country) })}
    </p>
  );
}
