'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { ImportUpload } from './import-upload';
import { RecentImports } from './recent-imports';

const BENEFITS = ['oldShop', 'ownSheet', 'repeatable'] as const;

export function ImportsPage(): ReactNode {
  const t = useTranslations('imports.start');
  return (
    <>
      <BackLink href="/seller/products">{t('back')}</BackLink>
      <PageHeader title={t('title')} description={t('description')} />
      <Card className="space-y-6 p-4 sm:p-6">
        <ImportUpload />
        <dl className="grid grid-cols-1 gap-x-8 gap-y-4 text-sm md:grid-cols-3">
          {BENEFITS.map((promise) => (
            <div key={promise}>
              <dt className="font-medium">{t(`${promise}.title`)}</dt>
              <dd className="mt-0.5 text-[13px] text-muted">{t(`${promise}.text`)}</dd>
            </div>
          ))}
        </dl>
      </Card>
      <RecentImports />
    </>
  );
}
