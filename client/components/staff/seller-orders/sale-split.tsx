import type { TeamOrder } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Area } from '@/components/staff/dashboard/use-staff';
import { AmountList } from '@/components/ui/amount-list';
import { Panel } from '@/components/ui/card';
import { useSite } from '@/components/ui/site/site-context';
import type { Sequel } from './use-sale-sequel';

interface SaleSplitProps {
  area: Area;
  order: TeamOrder;
  sequel?: Sequel;
}

export function SaleSplit({ area, order, sequel }: SaleSplitProps): ReactNode {
  const t = useTranslations('sales.split');
  const { status, total, payment } = order;
  const { platformFunded = 0, commission, sellerShare, withheld = 0 } = order;
  const words = useTranslations(`sales.split.${area}`);
  const refunds = sequel?.refunds.filter((refund) => refund.status !== 'failed') ?? [];
  const disputes =
    sequel?.disputes
      .flatMap(({ parts }) => parts)
      .filter(({ sellerOrderId }) => sellerOrderId === order.id) ?? [];
  const refunded = sum(refunds.map(({ sellerPart = 0 }) => sellerPart));
  const disputed = sum(disputes.map(({ burden }) => burden.sellerPart));
  const sellerPaysStripe = useSite().marketplace.connectMode === 'seller';
  if (commission === undefined || sellerShare === undefined) return null;
  const description =
    payment.method === 'stripe' ? sellerPaysStripe && t('stripeFees') : words('direct');

  return (
    <Panel title={t('title')} description={description}>
      <AmountList
        currency={order.currency}
        lines={[
          { label: status === 'paid' ? t('buyerPaid') : t('buyerPays'), amount: total },
          platformFunded > 0 && { label: words('funded'), amount: platformFunded },
          { label: t('commission'), amount: commission, deducted: true },
          { label: words('earns'), amount: sellerShare, total: true },
          withheld !== 0 && {
            label: withheld > 0 ? words('debt') : words('credit'),
            amount: -withheld,
          },
          withheld !== 0 && { label: words('payout'), amount: sellerShare - withheld, total: true },
          refunded > 0 && { label: words('refunds'), amount: refunded, deducted: true },
          disputed > 0 && { label: words('chargeback'), amount: disputed, deducted: true },
          refunded + disputed > 0 && {
            label: words('left'),
            amount: sellerShare - refunded - disputed,
            total: true,
          },
        ]}
      />
    </Panel>
  );
}
