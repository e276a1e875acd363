'use client';

import { AUDIT_KINDS } from '@markethall/shared/constants';
import { History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { FilterSelect, FilterText, TableFilters } from '@/components/ui/table-filters';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useUrlFilters } from '@/lib/use-url-filters';
import { EntryRow } from './entry-row';

export function AuditLog(): ReactNode {
  const t = useTranslations('audit');
  const filters = useUrlFilters('person', 'shop', 'kind');
  const list = usePagedList('GET /admin/audit', {
    query: {
      person: filters.get('person'),
      shop: filters.get('shop'),
      kind: AUDIT_KINDS.find((kind) => kind === filters.get('kind')),
    },
  });
  const empty = <EmptyState icon={History} title={t('empty.title')} text={t('empty.text')} />;

  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <Card>
        <TableFilters filters={filters} searchName="person" searchLabel={t('filters.person')}>
          <FilterText filters={filters} name="shop" label={t('filters.shop')} />
          <FilterSelect
            filters={filters}
            name="kind"
            label={t('filters.kind')}
            all={t('filters.anyKind')}
            options={Object.fromEntries(AUDIT_KINDS.map((kind) => [kind, t(`kinds.${kind}`)]))}
          />
        </TableFilters>
        <Paged list={list} filters={filters} empty={empty}>
          {(entries) => (
            <ol aria-label={t('title')} className="divide-y">
              {entries.map((entry) => (
                <EntryRow key={entry.id} entry={entry} />
              ))}
            </ol>
          )}
        </Paged>
      </Card>
    </>
  );
}
