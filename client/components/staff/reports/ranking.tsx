import type { Days } from '@markethall/shared/calendar';
import { Trophy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Async } from '@/components/ui/async';
import { Panel } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/states';
import { type Column, Table } from '@/components/ui/table';
import type { Loaded } from '@/lib/api/use-api';
import { CsvLink } from './csv-link';

interface RankingProps<Row> {
  of: 'products' | 'sellers';
  days: Days;
  rows: Loaded<{ data: Row[] }>;
  columns: Column<Row>[];
}

export function Ranking<Row extends { id: string }>(props: RankingProps<Row>): ReactNode {
  const { of, days, rows, columns } = props;
  const t = useTranslations('reports');
  const title = t(`${of}.title`);
  return (
    <Panel
      title={title}
      description={t(`${of}.description`)}
      action={Boolean(rows.data?.data.length) && <CsvLink of={of} days={days} />}
      flush
    >
      <Async of={rows}>
        {({ data }) =>
          data.length > 0 ? (
            <Table label={title} columns={columns} rows={data} />
          ) : (
            <EmptyState icon={Trophy} tone="neutral" title={t('nothingSold')} />
          )
        }
      </Async>
    </Panel>
  );
}
