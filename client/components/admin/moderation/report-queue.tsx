import { Flag } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { FilterBar } from '@/components/ui/table-filters';
import { usePagedList } from '@/lib/api/use-paged-list';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { CaseRow } from './case-row';
import { QueueFilter } from './queue-filter';

export function ReportQueue(): ReactNode {
  const t = useTranslations('moderation.reports');
  const statuses = {
    open: t('statuses.open'),
    upheld: t('statuses.upheld'),
    dismissed: t('statuses.dismissed'),
  };
  const filters = useUrlFilters('status');
  const status = oneOf(statuses, filters.get('status')) ?? 'open';
  const list = usePagedList('GET /admin/moderation/reports', { query: { status } });
  const empty = <EmptyState icon={Flag} title={t(`none.${status}`)} text={t('none.text')} />;

  return (
    <Card>
      <FilterBar>
        <QueueFilter filters={filters} value={status} options={statuses} />
      </FilterBar>
      <Paged list={list} empty={empty}>
        {(cases) => (
          <ul className="divide-y">
            {cases.map((reported) => (
              <CaseRow key={reported.id} reported={reported} />
            ))}
          </ul>
        )}
      </Paged>
    </Card>
  );
}
