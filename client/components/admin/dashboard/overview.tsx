'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RecoveredCarts } from '@/components/admin/reminders/recovered-carts';
import { MarketplaceInsights } from '@/components/admin/reports/marketplace-insights';
import { RECENT_SALES, RecentSales } from '@/components/staff/seller-orders/recent-sales';
import { PageHeader } from '@/components/ui/page-header';
import { useApi } from '@/lib/api/use-api';
import { NeedsAttention } from './needs-attention';

export function AdminOverview(): ReactNode {
  const t = useTranslations('insight.marketplace');
  const orders = useApi('GET /admin/orders', { query: { ...RECENT_SALES, status: 'paid' } });
  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <NeedsAttention />
      <MarketplaceInsights />
      <RecoveredCarts />
      <RecentSales area="admin" orders={orders} />
    </>
  );
}
