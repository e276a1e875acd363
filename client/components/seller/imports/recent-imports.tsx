import type { ImportSummary } from '@markethall/shared';
import { History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { usePagedList } from '@/lib/api/use-paged-list';
import { usePolling } from '@/lib/api/use-polling';
import type { Translator } from '@/lib/i18n/translator';
import { resultSummary, statusBadge } from './import-labels';

const POLLING_MS = 3000;

const columnsOf = (t: Translator<'imports'>): Column<ImportSummary>[] => [
  {
    header: t('recent.file'),
    wraps: true,
    cell: (run) => (
      <TitleCell
        title={
          <Link href={`/seller/products/import/${run.id}`} className="stretched">
            {run.filename}
          </Link>
        }
        detail={resultSummary(run, t)}
      />
    ),
  },
  {
    header: t('recent.format'),
    from: 'md',
    cell: ({ format }) => format && t(`formats.${format}`),
  },
  {
    header: t('recent.uploaded'),
    from: 'sm',
    cell: ({ createdAt }) => <LocalTime value={createdAt} withTime />,
  },
  { header: t('recent.status'), cell: (run) => <Badge {...statusBadge(run, t)} /> },
];

export function RecentImports(): ReactNode {
  const t = useTranslations('imports');
  const list = usePagedList('GET /sellers/:sellerId/imports', { params: useShopParams() });
  const isAnyRunning = list.page.data?.data.some(({ status }) => status === 'running');
  usePolling(list.page, isAnyRunning ? POLLING_MS : 0);

  const empty = (
    <EmptyState
      icon={History}
      tone="neutral"
      title={t('recent.emptyTitle')}
      text={t('recent.emptyText')}
    />
  );
  return (
    <Panel title={t('recent.title')} description={t('recent.description')} flush>
      <Paged list={list} empty={empty}>
        {(runs) => <Table label={t('recent.title')} columns={columnsOf(t)} rows={runs} />}
      </Paged>
    </Panel>
  );
}
