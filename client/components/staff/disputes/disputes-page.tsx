'use client';

import { ShieldCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StatusFilter } from '@/components/staff/dashboard/status-filter';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { usePagedList } from '@/lib/api/use-paged-list';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { useDisputeStatuses } from './dispute-labels';
import { DisputesTable } from './disputes-table';
import { WaitingDisputes } from './waiting-disputes';

export function DisputesPage(): ReactNode {
  const t = useTranslations('disputes');
  const statuses = useDisputeStatuses();
  const { route } = useStaff();
  const filters = useUrlFilters('status');
  const status = oneOf(statuses, filters.get('status'));
  const list = usePagedList(...route('GET /admin/disputes', { query: { status } }));
  const none = <EmptyState icon={ShieldCheck} title={t('empty.title')} text={t('empty.text')} />;

  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <WaitingDisputes />
      <Card>
        <StatusFilter filters={filters} statuses={statuses} />
        <Paged list={list} filters={filters} empty={none}>
          {(disputes) => <DisputesTable disputes={disputes} />}
        </Paged>
      </Card>
    </>
  );
}
