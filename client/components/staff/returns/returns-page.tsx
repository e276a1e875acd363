'use client';

import { Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RETURN_STATUSES } from '@/components/sales/returns/return-labels';
import { StatusFilter } from '@/components/staff/dashboard/status-filter';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { usePagedList } from '@/lib/api/use-paged-list';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { ReturnsTable } from './returns-table';
import { WaitingReturns } from './waiting-returns';

export function ReturnsPage(): ReactNode {
  const t = useTranslations('returns');
  const { area, route } = useStaff();
  const filters = useUrlFilters('status');
  const status = oneOf(RETURN_STATUSES, filters.get('status'));
  const list = usePagedList(...route('GET /admin/returns', { query: { status } }));
  const statuses = Object.fromEntries(
    Object.values(RETURN_STATUSES).map(({ state, tone }) => [
      state,
      { label: t(`states.${state}`), tone },
    ]),
  );
  const none = <EmptyState icon={Undo2} title={t('page.none.title')} text={t('page.none.text')} />;

  return (
    <>
      <PageHeader title={t('page.title')} description={t(`page.description.${area}`)} />
      <WaitingReturns />
      <Card>
        <StatusFilter filters={filters} statuses={statuses} />
        <Paged list={list} filters={filters} empty={none}>
          {(returns) => <ReturnsTable returns={returns} />}
        </Paged>
      </Card>
    </>
  );
}
