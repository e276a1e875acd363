'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';
import { Connections } from './connections';
import { JobList } from './job-list';

export function SystemPage(): ReactNode {
  const t = useTranslations('system');
  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <Connections />
      <JobList state="failed" />
      <JobList state="waiting" />
    </>
  );
}
