import type { Reconciliation } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { Paged } from '@/components/ui/paged';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useFormat } from '@/lib/i18n/format';
import { withQuery } from '@/lib/urls';
import { useRunLabels } from './run-labels';

function StartCell({ run }: { run: Reconciliation }): ReactNode {
  const { scopeText } = useRunLabels();
  const link = (
    <Link href={withQuery('/admin/reconciliation', { run: run.id })} className="stretched">
      <LocalTime value={run.startedAt} withTime />
    </Link>
  );
  return <TitleCell title={link} detail={scopeText(run)} />;
}

/** Rendered only when there is at least one run, so it needs no empty state. */
export function RunHistory(): ReactNode {
  const t = useTranslations('admin.reconciliation.history');
  const format = useFormat();
  const { runBadge } = useRunLabels();
  const columns: Column<Reconciliation>[] = [
    { header: t('started'), wraps: true, cell: (run) => <StartCell run={run} /> },
    {
      header: t('checked'),
      from: 'sm',
      numeric: true,
      cell: (run) => format.number(run.checked),
    },
    {
      header: t('repaired'),
      from: 'sm',
      numeric: true,
      cell: (run) => format.number(run.repaired),
    },
    { header: t('result'), numeric: true, cell: (run) => <Badge {...runBadge(run)} /> },
  ];

  const list = usePagedList('GET /admin/reconciliations', {});
  return (
    <Panel title={t('title')} description={t('description')} flush>
      <Paged list={list} empty={null}>
        {(runs) => <Table label={t('list')} columns={columns} rows={runs} />}
      </Paged>
    </Panel>
  );
}
