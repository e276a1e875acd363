'use client';

import { Link2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { useSaved } from '@/components/ui/use-saved';
import { usePagedList } from '@/lib/api/use-paged-list';
import { LinkRow } from './link-row';
import { NewLinkDialog } from './new-link-dialog';

export function PaymentLinksPage(): ReactNode {
  const t = useTranslations('paymentLinks');
  const list = usePagedList('GET /sellers/:sellerId/payment-links', { params: useShopParams() });
  const onSaved = useSaved(list.page);
  return (
    <div className="max-w-3xl space-y-6">
      <PageHeader title={t('title')} description={t('description')}>
        <NewLinkDialog onSaved={onSaved} />
      </PageHeader>
      <Card>
        <Paged
          list={list}
          empty={<EmptyState icon={Link2} title={t('empty.title')} text={t('empty.text')} />}
        >
          {(links) => (
            <ul aria-label={t('title')} className="divide-y">
              {links.map((link) => (
                <LinkRow key={link.id} link={link} onSaved={onSaved} />
              ))}
            </ul>
          )}
        </Paged>
      </Card>
    </div>
  );
}
