'use client';

import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { DetailColumns } from '@/components/dashboard/detail-columns';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { useStaff } from '@/components/dashboard/use-staff';
import { SaleLink, useBuyerFacts } from '@/components/orders/case-facts';
import { ItemLine } from '@/components/orders/item-line';
import { useSite } from '@/components/site/site-context';
import { Async } from '@/components/ui/async';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { useApi } from '@/lib/api/use-api';
import { ReturnBadge } from './return-badge';
import { ReturnHistory } from './return-history';
import { ReturnSteps } from './return-steps';
import { RETURN_REASONS } from './return-words';

export function ReturnDetail(): ReactNode {
  const t = useTranslations('returns');
  const orderWords = useTranslations('orders');
  const buyerFacts = useBuyerFacts();
  const { area, route } = useStaff();
  const { currency } = useSite().marketplace;
  const params = { returnId: useParams<{ id: string }>().id };
  const loaded = useApi(...route('GET /admin/returns/:returnId', { params }));

  return (
    <>
      <BackLink href={`/${area}/returns`}>{t('detail.back')}</BackLink>
      <Async of={loaded}>
        {(one) => (
          <FocusKeeper state={one.history.length}>
            <PageHeader
              title={t('detail.title', { number: one.orderNumber })}
              badge={<ReturnBadge of={one} />}
              description={`${t(RETURN_REASONS[one.reason])} · ${one.shop.name}`}
            />
            <ReturnSteps
              of={one}
              show={(changed) => loaded.mutate(changed, { revalidate: false })}
            />
            <DetailColumns
              aside={
                <Panel title={t('detail.details')}>
                  <Facts
                    facts={{
                      [t('detail.order')]: (
                        <SaleLink id={one.sellerOrderId}>
                          {orderWords('numbered', { number: one.orderNumber })}
                        </SaleLink>
                      ),
                      ...buyerFacts(one.buyer),
                    }}
                  />
                </Panel>
              }
            >
              <Panel title={t('detail.items')}>
                {one.items.map((item) => (
                  <ItemLine key={item.id} item={item} currency={currency} sku={item.sku} />
                ))}
              </Panel>
              <Panel title={t('detail.history')}>
                <ReturnHistory of={one} reader={area === 'admin' ? 'owner' : 'seller'} />
              </Panel>
            </DetailColumns>
          </FocusKeeper>
        )}
      </Async>
    </>
  );
}
