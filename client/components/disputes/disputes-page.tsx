'use client';

import { ShieldCheck } from 'lucide-react';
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
import { DISPUTE_STATUSES } from './dispute-words';
import { DisputesTable } from './disputes-table';
import { WaitingDisputes } from './waiting-disputes';

export function DisputesPage(): ReactNode {
  const { route } = useStaff();
  const filters = useUrlFilters('status');
  const status = oneOf(DISPUTE_STATUSES, filters.get('status'));
  const list = usePagedList(...route('GET /admin/disputes', { query: { status } }));
  const none = (
    <EmptyState
      icon={ShieldCheck}
      title="No disputes"
      text="If a buyer’s bank questions a payment, it shows here with its deadline."
    />
  );

  return (
    <>
      <PageHeader
        title="Disputes"
        description="Payments that a buyer’s bank has questioned. A chargeback that is not answered in time is lost."
      />
      <WaitingDisputes />
      <Card>
        <StatusFilter filters={filters} statuses={DISPUTE_STATUSES} />
        <Paged list={list} empty={status ? <NoMatches filters={filters} /> : none}>
          {(disputes) => <DisputesTable disputes={disputes} />}
        </Paged>
      </Card>
    </>
  );
}
