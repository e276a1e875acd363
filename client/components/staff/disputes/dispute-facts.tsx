import type { Dispute } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { BurdenList } from '@/components/staff/refunds/burden-list';
import { SaleLink, useBuyerFacts } from '@/components/staff/seller-orders/case-facts';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { useFormat } from '@/lib/i18n/format';

export function DisputeFacts({ dispute }: { dispute: Dispute }): ReactNode {
  const t = useTranslations('disputes.facts');
  const format = useFormat();
  const buyerFacts = useBuyerFacts();
  const { parts, kind, amount, currency, orderNumber, createdAt, submittedAt } = dispute;
  const burdened = parts.filter(({ burden }) => burden.amount > 0);
  const isMixed = parts.length > 1;

  return (
    <>
      <Panel title={t('takenBackTitle')}>
        {burdened.map(({ sellerOrderId, shop, burden }) => (
          <div key={sellerOrderId} className="space-y-2.5">
            {isMixed && <h3 className="text-sm font-medium">{shop.name}</h3>}
            <BurdenList burden={burden} totalLabel={t('takenBack')} />
          </div>
        ))}
        {burdened.length === 0 && (
          <p className="text-sm text-muted">
            {t(kind === 'inquiry' ? 'nothingInInquiry' : 'nothing')}
          </p>
        )}
      </Panel>
      <Panel title={t('title')}>
        <Facts
          facts={{
            [t('amount')]: format.money(amount, currency),
            [t('order')]: parts.map(({ sellerOrderId, shop }) => (
              <SaleLink key={sellerOrderId} id={sellerOrderId}>
                {isMixed
                  ? t('orderAtShop', { orderNumber, shop: shop.name })
                  : t('orderNumber', { orderNumber })}
              </SaleLink>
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
