'use client';

import type { Statement } from '@markethall/shared';
import { type ReactNode, useState } from 'react';
import { AmountList } from '@/components/ui/amount-list';
import { Async } from '@/components/ui/async';
import { Panel } from '@/components/ui/card';
import { DownloadLink } from '@/components/ui/download-link';
import { PageHeader } from '@/components/ui/page-header';
import { Skeleton } from '@/components/ui/states';
import { useApi } from '@/lib/api/use-api';
import { withQuery } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { useShopParams } from '../shop-context';
import { MonthPicker } from './month-picker';
import { monthName, monthOf, monthUpTo } from './months';
import { StatementLines } from './statement-lines';
import { totalLines } from './statement-words';

export function Statements(): ReactNode {
  const params = useShopParams();
  const filters = useUrlFilters('month');
  const [latest] = useState(() => monthOf(new Date()));
  const month = monthUpTo(latest, filters.get('month'));
  const statement = useApi('GET /sellers/:sellerId/statement', { params, query: { month } });

  return (
    <>
      <PageHeader
        title="Statements"
        description="Your balance is what your shop has earned and has not been paid out."
      >
        <DownloadLink
          href={withQuery(`/api/v1/sellers/${params.sellerId}/statement.csv`, { month })}
        >
          Download CSV
        </DownloadLink>
      </PageHeader>
      <Panel
        title={monthName(month)}
        description={`${month === latest ? 'So far. ' : ''}Days and months are cut in UTC.`}
        action={
          <MonthPicker
            month={month}
            latest={latest}
            onChange={(chosen) => filters.set('month', chosen)}
          />
        }
      >
        <Async of={statement} loading={<Skeleton className="h-36" />}>
          {(data) => <Totals {...data} />}
        </Async>
      </Panel>
      <StatementLines month={month} />
    </>
  );
}

function Totals({ opening, totals, closing, currency }: Statement): ReactNode {
  return (
    <AmountList
      currency={currency}
      lines={[
        { label: 'Opening balance', amount: opening, total: true },
        ...totalLines(totals),
        { label: 'Closing balance', amount: closing, total: true },
      ]}
    />
  );
}
