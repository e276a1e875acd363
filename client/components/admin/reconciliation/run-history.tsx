import type { Reconciliation } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { Paged } from '@/components/ui/paged';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { usePagedList } from '@/lib/api/use-paged-list';
import { withQuery } from '@/lib/urls';
import { runLook, scopeText } from './run-words';

function startCell(run: Reconciliation): ReactNode {
  const link = (
    <Link href={withQuery('/admin/reconciliation', { run: run.id })} className="stretched">
      <LocalTime value={run.startedAt} withTime />
    </Link>
  );
  return <TitleCell title={link} detail={scopeText(run)} />;
}

const COLUMNS: Column<Reconciliation>[] = [
  { header: 'Started', wraps: true, cell: startCell },
  {
    header: 'Checked',
    from: 'sm',
    numeric: true,
    cell: (run) => run.checked.toLocaleString('en-US'),
  },
  {
    header: 'Repaired',
    from: 'sm',
    numeric: true,
    cell: (run) => run.repaired.toLocaleString('en-US'),
  },
  { header: 'Result', numeric: true, cell: (run) => <Badge {...runLook(run)} /> },
];

/** It is shown only once there is a run. */
export function RunHistory(): ReactNode {
  const list = usePagedList('GET /admin/reconciliations', {});
  return (
    <Panel title="All runs" description="Choose one to see what it found." flush>
      <Paged list={list} empty={null}>
        {(runs) => <Table label="Runs" columns={COLUMNS} rows={runs} />}
      </Paged>
    </Panel>
  );
}
