import type { Dispute } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ClawbackBreakdown } from '@/components/staff/refunds/clawback-breakdown';
import { SellerOrderLink, useBuyerFacts } from '@/components/staff/seller-orders/order-facts';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { useFormat } from '@/lib/i18n/format';

export function DisputeFacts({ dispute }: { dispute: Dispute }): ReactNode {
  const t = useTranslations('disputes.facts');
  const format = useFormat();
  const buyerFacts = useBuyerFacts();
  const {
    parts: sellerOrders,
    kind,
    amount,
    currency,
    fee,
    orderNumber,
    createdAt,
    submittedAt,
  } = dispute;
  const withClawback = sellerOrders.filter(({ burden: clawback }) => clawback.amount > 0);
  const isMixed = sellerOrders.length > 1;

  return (
    <>
      <Panel title={t('clawbackTitle')}>
        {withClawback.map(({ sellerOrderId, shop, burden: clawback }) => (
          <div key={sellerOrderId} className="space-y-2.5">
            {isMixed && <h3 className="text-sm font-medium">{shop.name}</h3>}
            <ClawbackBreakdown clawback={clawback} totalLabel={t('clawback')} />
          </div>
        ))}
        {withClawback.length === 0 && (
          <p className="text-sm text-muted">
            {t(kind === 'inquiry' ? 'nothingInInquiry' : 'nothing')}
          </p>
        )}
      </Panel>
      <Panel title={t('title')}>
        <Facts
          facts={{
            [t('amount')]: format.money(amount, currency),
            [t('fee')]:
              fee &&
              (fee.amount === null
                ? t('feeBilledApart')
                : t(`feePaidBy.${fee.paidBy}`, { amount: format.money(fee.amount, currency) })),
            [t('order')]: sellerOrders.map(({ sellerOrderId, shop }) => (
              <SellerOrderLink key={sellerOrderId} id={sellerOrderId}>
                {isMixed
                  ? t('orderAtShop', { orderNumber, shop: shop.name })
                  : t('orderNumber', { orderNumber })}
              </SellerOrderLink>
            )),
            ...buyerFacts(dispute.buyer),
            [t('opened')]: <LocalTime value={createdAt} withTime />,
            [t('answered')]: submittedAt && <LocalTime value={submittedAt} withTime />,
          }}
        />
      </Panel>
    </>
  );
}
