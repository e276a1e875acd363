'use client';

import type { Seller } from '@markethall/shared';
import { Store } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { WaitingConversations } from '@/components/conversations/waiting-conversations';
import { ApprovalNotice } from '@/components/moderation/approval-notice';
import { WaitingReviews } from '@/components/reviews/waiting-reviews';
import { WaitingDisputes } from '@/components/disputes/waiting-disputes';
import { RECENT_SALES, RecentSales } from '@/components/orders/recent-sales';
import { WaitingReturns } from '@/components/returns/waiting-returns';
import { Async } from '@/components/ui/async';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { useApi } from '@/lib/api/use-api';
import { EarningsChart, EarningsStats } from './earnings-figures';
import { GettingStarted } from './getting-started';
import { LowStockPanel, WaitingStock } from './products/low-stock';
import { useSellerStatuses } from './seller-words';
import { useSeller, useShopParams } from './shop-context';
import { HolidayReminder } from './shop-page/holiday-reminder';
import { StripeDashboardButton } from './stripe-links';
import { StripeNeeds } from './stripe-needs';
import { WaitingOrders } from './waiting-orders';

export function SellerOverview(): ReactNode {
  const params = useShopParams();
  const seller = useSeller();
  const products = useApi('GET /sellers/:sellerId/products', { params, query: { limit: 1 } });
  const orders = useApi('GET /sellers/:sellerId/orders', { params, query: RECENT_SALES });
  const hasSold = Boolean(orders.data?.data.length);

  return (
    <Async of={seller}>
      {(shop) => (
        <>
          <Heading seller={shop} />
          <ApprovalNotice kind="shop" approval={shop.approval} reason={shop.approvalReason} />
          <HolidayReminder />
          <Async of={products}>
            {({ data }) => (
              <>
                <NextSteps seller={shop} hasProduct={data.length > 0} />
                <WaitingOrders last={<WaitingStock />}>
                  <WaitingDisputes />
                  <WaitingReturns />
                  <WaitingConversations sellerId={shop.id} />
                  <WaitingReviews sellerId={shop.id} />
                </WaitingOrders>
                <EarningsStats />
                {hasSold && <EarningsChart />}
                <LowStockPanel />
                <RecentSales area="seller" orders={orders} />
              </>
            )}
          </Async>
        </>
      )}
    </Async>
  );
}

function Heading({ seller }: { seller: Seller }): ReactNode {
  const t = useTranslations('seller.overview');
  const statuses = useSellerStatuses();
  return (
    <PageHeader
      title={seller.name}
      badge={<Badge {...statuses[seller.status]} />}
      description={seller.chargesEnabled ? t('open') : t('hidden')}
    >
      {seller.chargesEnabled && (
        <ButtonLink href={`/shops/${seller.slug}`} variant="secondary">
          <Store /> {t('viewShop')}
        </ButtonLink>
      )}
      <StripeDashboardButton seller={seller} />
    </PageHeader>
  );
}

function NextSteps({ seller, hasProduct }: { seller: Seller; hasProduct: boolean }): ReactNode {
  const t = useTranslations('seller.overview');
  if (seller.status !== 'active' || !hasProduct)
    return <GettingStarted seller={seller} hasProduct={hasProduct} />;
  if (seller.payoutsEnabled && seller.requirements.every(({ due }) => due === 'later')) return null;
  return (
    <Panel title={t('needsAttention')}>
      <StripeNeeds seller={seller} />
    </Panel>
  );
}
