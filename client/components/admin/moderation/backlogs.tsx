import type { Backlog } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { FormDialog } from '@/components/ui/form-dialog';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/paged';
import { callApi } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';
import { withQuery } from '@/lib/urls';
import { useDecide } from './use-decide';

const SHOPS_PER_PAGE = 5;

/** Groups pending products by shop, so that a large import can be approved at once. */
export function Backlogs(): ReactNode {
  const t = useTranslations('moderation.backlogs');
  const { page, paging } = usePagedList('GET /admin/moderation/backlogs', {
    query: { limit: SHOPS_PER_PAGE },
  });
  const backlogs = page.data?.data ?? [];
  if (backlogs.length === 0 && !paging.previous) return null;

  return (
    <Panel title={t('title')} flush>
      <ul className="divide-y">
        {backlogs.map((backlog) => (
          <BacklogRow key={backlog.shop.id} {...backlog} />
        ))}
      </ul>
      <Pager {...paging} />
    </Panel>
  );
}

function BacklogRow({ shop, count, updatedAt }: Backlog): ReactNode {
  const t = useTranslations('moderation');
  const decide = useDecide();

  const approve = (): Promise<void> =>
    decide(async () => {
      const done = await callApi('POST /admin/moderation/backlogs/:shopId/approve', {
        params: { shopId: shop.id },
        body: { unchangedSince: updatedAt },
      });
      return done.count < count
        ? t('partly', { count: done.count, total: count })
        : t('products.done.approve', { count: done.count });
    });

  return (
    <li className="flex items-center gap-4 px-4 py-3 text-sm sm:px-6">
      <div className="min-w-0 flex-1">
        <Link
          href={withQuery('/admin/moderation', { queue: 'products', shop: shop.id })}
          className="font-medium hover:underline"
        >
          {shop.name}
        </Link>
        <p className="text-[13px] text-muted">{t('waiting.products.title', { count })}</p>
      </div>
      <FormDialog
        trigger={
          <Button variant="secondary" size="sm">
            {t('backlogs.approveAll')}
          </Button>
        }
        title={t('backlogs.question', { count, shop: shop.name })}
        description={t('backlogs.consequence')}
        submitLabel={t('backlogs.approveAll')}
        read={() => undefined}
        save={approve}
      />
    </li>
  );
}
