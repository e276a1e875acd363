import type { SellerSummary } from '@markethall/shared';
import { Store } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useApprovals } from '@/components/staff/sellers/approval-labels';
import { useSellerStatuses } from '@/components/staff/sellers/seller-labels';
import { Avatar } from '@/components/ui/avatar';
import { Card } from '@/components/ui/card';
import { LocalTime } from '@/components/ui/local-time';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { TableFilters } from '@/components/ui/table-filters';
import { labelsOf } from '@/components/ui/tone';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useFormat } from '@/lib/i18n/format';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { DecisionList } from './decision-list';
import { QueueFilter } from './queue-filter';
import { SuspendedShopPauses } from './shop-pauses';

export function ShopQueue(): ReactNode {
  const t = useTranslations('moderation.shops');
  const approvals = useApprovals('shop');
  const filters = useUrlFilters('q', 'status');
  const approval = oneOf(approvals, filters.get('status')) ?? 'pending';
  const q = filters.get('q');
  const list = usePagedList('GET /admin/sellers', { query: { q, approval } });
  const emptiness = approval === 'pending' && !q ? 'noneWaiting' : 'noneFound';
  const empty = (
    <EmptyState icon={Store} title={t(`${emptiness}.title`)} text={t(`${emptiness}.text`)} />
  );

  return (
    <Card>
      <TableFilters filters={filters} searchLabel={t('search')}>
        <QueueFilter filters={filters} value={approval} options={labelsOf(approvals)} />
      </TableFilters>
      <Paged list={list} empty={empty}>
        {(shops) => (
          <DecisionList kind="shops" items={shops}>
            {(shop) => <ShopPreview shop={shop} />}
          </DecisionList>
        )}
      </Paged>
    </Card>
  );
}

function ShopPreview({ shop }: { shop: SellerSummary }): ReactNode {
  const t = useTranslations('moderation.shops');
  const format = useFormat();
  const statuses = useSellerStatuses();
  return (
    <>
      <div className="flex items-start gap-3">
        <Avatar name={shop.name} size="md" />
        <div className="min-w-0">
          <h2 className="font-semibold">{shop.name}</h2>
          <p className="text-[13px] text-muted">
            {shop.email} · {format.country(shop.country)} · <LocalTime value={shop.createdAt} />
          </p>
          <p className="text-[13px] text-muted">
            {t('atStripe', { status: statuses[shop.status].label })}
          </p>
        </div>
      </div>
      <p className="max-w-prose whitespace-pre-line">
        {shop.description || <span className="text-muted">{t('noDescription')}</span>}
      </p>
      <SuspendedShopPauses shop={shop} />
    </>
  );
}
