'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Async } from '@/components/ui/async';
import { Panel } from '@/components/ui/card';
import { LoadingRows } from '@/components/ui/states';
import { useApi } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';

export function RecoveredCarts(): ReactNode {
  const t = useTranslations('reminders.figures');
  const { number, money } = useFormat();
  const figures = useApi('GET /admin/abandoned-carts', {});

  return (
    <Panel
      title={t('title')}
      description={figures.data && t('period', { days: figures.data.days })}
    >
      <Async of={figures} loading={<LoadingRows rows={1} />}>
        {({ abandoned, reminded, recovered, recoveredAmount, currency }) => (
          <dl className="grid grid-cols-2 gap-4 sm:grid-cols-4">
            <Figure label={t('abandoned')} value={number(abandoned)} />
            <Figure label={t('reminded')} value={number(reminded)} />
            <Figure label={t('recovered')} value={number(recovered)} />
            <Figure label={t('amount')} value={money(recoveredAmount, currency)} />
          </dl>
        )}
      </Async>
    </Panel>
  );
}

function Figure({ label, value }: { label: string; value: string }): ReactNode {
  return (
    <div>
      <dt className="text-[13px] font-medium text-muted">{label}</dt>
      <dd className="mt-0.5 text-xl font-semibold tracking-tight">{value}</dd>
    </div>
  );
}
