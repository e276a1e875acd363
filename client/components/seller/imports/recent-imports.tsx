import type { ImportSummary } from '@markethall/shared';
import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { usePagedList } from '@/lib/api/use-paged-list';
import { usePolling } from '@/lib/api/use-polling';
import { useShopParams } from '../shop-context';
import { FORMAT_NAMES, IMPORT_STATUSES, outcomeText } from './import-words';

const POLLING_MS = 3000;

const COLUMNS: Column<ImportSummary>[] = [
  {
    header: 'File',
    wraps: true,
    cell: (run) => (
      <TitleCell
        title={
          <Link href={`/seller/products/import/${run.id}`} className="stretched">
            {run.filename}
          </Link>
        }
        detail={outcomeText(run)}
      />
    ),
  },
  { header: 'Format', from: 'md', cell: ({ format }) => format && FORMAT_NAMES[format] },
  {
    header: 'Uploaded',
    from: 'sm',
    cell: ({ createdAt }) => <LocalTime value={createdAt} withTime />,
  },
  { header: 'Status', cell: ({ status }) => <Badge {...IMPORT_STATUSES[status]} /> },
];

export function RecentImports(): ReactNode {
  const list = usePagedList('GET /sellers/:sellerId/imports', { params: useShopParams() });
  const isAnyRunning = list.page.data?.data.some(({ status }) => status === 'running');
  usePolling(list.page, isAnyRunning ? POLLING_MS : 0);

  const empty = (
    <EmptyState
      icon={History}
      tone="neutral"
      title="No imports yet"
      text="Each one shows here, with its report."
    />
  );
  return (
    <Panel title="Recent imports" description="Those of the last 30 days." flush>
      <Paged list={list} empty={empty}>
        {(runs) => <Table label="Recent imports" columns={COLUMNS} rows={runs} />}
      </Paged>
    </Panel>
  );
}
