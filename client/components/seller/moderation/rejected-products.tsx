import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { MAX_COUNTED } from '@/components/staff/dashboard/waiting-card';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { useApi } from '@/lib/api/use-api';
import { withQuery } from '@/lib/urls';

/** Links to the seller's declined or suspended products, if there are any. */
export function RejectedProducts({ approval }: { approval: 'declined' | 'suspended' }): ReactNode {
  const t = useTranslations('seller.approval.rejected');
  const { data: page } = useApi('GET /sellers/:sellerId/products', {
    params: useShopParams(),
    query: { approval, limit: MAX_COUNTED },
  });
  if (!page?.data.length) return null;

  return (
    <Notice tone="warn">
      {t(page.nextCursor ? `${approval}MoreThan` : approval, { count: page.data.length })}{' '}
      <Link href={withQuery('/seller/products', { approval })}>{t('seeWhy')}</Link>
    </Notice>
  );
}
