import type { StatementLine } from '@markethall/shared';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { Panel } from '@/components/ui/card';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { usePagedList } from '@/lib/api/use-paged-list';
import { changeText, moneyText } from '@/lib/money-text';
import { dayName } from '@/lib/words';
import { useShopParams } from '../shop-context';
import { monthName } from './months';
import { LINE_KINDS } from './statement-words';

function columnsIn(currency: string): Column<StatementLine>[] {
  return [
    {
      header: 'What',
      wraps: true,
      cell: ({ kind, orderNumber, occurredAt }) => (
        <TitleCell
          title={LINE_KINDS[kind]}
          detail={dayName(occurredAt) + (orderNumber ? ` · Order #${orderNumber}` : '')}
        />
      ),
    },
    {
      header: 'Commission',
      from: 'sm',
      numeric: true,
      cell: ({ commission }) =>
        commission !== 0 && (
          <span className="text-muted">
            {moneyText(Math.abs(commission), currency)} {commission > 0 ? 'kept' : 'given back'}
          </span>
        ),
    },
    {
      header: 'Amount',
      numeric: true,
      cell: ({ amount }) => <span className="font-medium">{changeText(amount, currency)}</span>,
    },
  ];
}

export function StatementLines({ month }: { month: string }): ReactNode {
  const { currency } = useSite().marketplace;
  const list = usePagedList('GET /sellers/:sellerId/statement/lines', {
    params: useShopParams(),
    query: { month },
  });
  const empty = (
    <EmptyState icon={FileText} tone="neutral" title={`No money moved in ${monthName(month)}`} />
  );

  return (
    <Panel title="Line by line" description="Oldest first. Amounts are after commission." flush>
      <Paged list={list} empty={empty}>
        {(lines) => <Table label="Lines" columns={columnsIn(currency)} rows={lines} />}
      </Paged>
    </Panel>
  );
}
