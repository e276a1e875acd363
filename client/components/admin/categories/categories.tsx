'use client';

import { FolderTree, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { TableFilters } from '@/components/ui/table-filters';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useUrlFilters } from '@/lib/use-url-filters';
import { AddCategory } from './category-dialogs';
import { CategoryRow, LEVEL_SIZE } from './category-row';

export function Categories(): ReactNode {
  const t = useTranslations('categories');
  const filters = useUrlFilters('q');
  const q = filters.get('q')?.trim();
  const list = usePagedList('GET /admin/categories', { query: { q, limit: LEVEL_SIZE } });
  const empty = <EmptyState icon={FolderTree} title={t('empty.title')} text={t('empty.text')} />;

  return (
    <FocusKeeper state={JSON.stringify(list.page.data)}>
      <PageHeader title={t('title')} description={t('description')}>
        <AddCategory>
          <Button>
            <Plus /> {t('add.title')}
          </Button>
        </AddCategory>
      </PageHeader>
      <Card>
        <TableFilters filters={filters} searchLabel={t('search')} />
        <Paged list={list} filters={filters} empty={empty}>
          {(categories) => (
            <ul aria-label={t('title')} className="divide-y">
              {categories.map((category) => (
                <CategoryRow key={category.id} category={category} isFound={Boolean(q)} />
              ))}
            </ul>
          )}
        </Paged>
      </Card>
    </FocusKeeper>
  );
}
