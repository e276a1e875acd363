'use client';

import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { StatusFilter } from '@/components/dashboard/status-filter';
import { useStaff } from '@/components/dashboard/use-staff';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { NoMatches } from '@/components/ui/table-filters';
import { usePagedList } from '@/lib/api/use-paged-list';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { RETURN_STATUSES } from './return-words';
import { ReturnsTable } from './returns-table';
import { WaitingReturns } from './waiting-returns';

const DESCRIPTIONS = {
  seller: 'What buyers ask to send back. Approve or decline, and refund once it has arrived.',
  admin: 'Every shop’s returns. Where buyer and shop disagree, you decide.',
};

export function ReturnsPage(): ReactNode {
  const { area, route } = useStaff();
  const filters = useUrlFilters('status');
  const status = oneOf(RETURN_STATUSES, filters.get('status'));
  const list = usePagedList(...route('GET /admin/returns', { query: { status } }));
  const none = (
    <EmptyState
      icon={Undo2}
      title="No returns"
      text="A buyer asks for one on their order’s page, and it shows here."
    />
  );

  return (
    <>
      <PageHeader title="Returns" description={DESCRIPTIONS[area]} />
      <WaitingReturns />
      <Card>
        <StatusFilter filters={filters} statuses={RETURN_STATUSES} />
        <Paged list={list} empty={status ? <NoMatches filters={filters} /> : none}>
          {(returns) => <ReturnsTable returns={returns} />}
        </Paged>
      </Card>
    </>
  );
}
