'use client';

import type { CheckSection, GoLiveChecks } from '@markethall/shared';
import { RefreshCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Async } from '@/components/ui/async';
import { Panel } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { callApi } from '@/lib/api/browser';
import { useApiOnce } from '@/lib/api/use-api';
import { CheckRow } from './check-row';
import { NextStep } from './next-step';
import { Summary } from './summary';

const PAYMENT_SECTIONS: CheckSection['id'][] = ['stripe', 'payouts', 'webhooks', 'shops'];

export function GoLivePage(): ReactNode {
  const t = useTranslations('goLive');
  // The checks call Stripe and other services, so they run only on page load and on request.
  const checks = useApiOnce('GET /admin/go-live', {});

  async function checkAgain(): Promise<void> {
    await checks.mutate(await callApi('POST /admin/go-live/refresh', {}), { revalidate: false });
  }

  return (
    <div className="max-w-4xl space-y-6">
      <PageHeader title={t('title')} description={t('description')}>
        <ActionButton variant="secondary" action={checkAgain}>
          <RefreshCw /> {t('checkAgain')}
        </ActionButton>
      </PageHeader>
      <Async of={checks}>{(result) => <Results {...result} />}</Async>
    </div>
  );
}

function Results(checks: GoLiveChecks): ReactNode {
  const t = useTranslations('goLive.groups');
  const groups = [
    ['payments', checks.sections.filter(({ id }) => PAYMENT_SECTIONS.includes(id))],
    ['server', checks.sections.filter(({ id }) => !PAYMENT_SECTIONS.includes(id))],
  ] as const;
  return (
    <>
      <Summary {...checks} />
      {groups.map(([name, sections]) => (
        <Panel key={name} title={t(`${name}.title`)} description={t(`${name}.description`)} flush>
          <ul className="divide-y">
            {sections.map((section) => (
              <CheckRow key={section.id} {...section} />
            ))}
          </ul>
        </Panel>
      ))}
      {checks.mode !== 'live' && <NextStep mode={checks.mode} />}
    </>
  );
}
