import { sum } from '@markethall/shared/money';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import { useApi } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';

export function FailingTransfers(): ReactNode {
  const t = useTranslations('admin.attention');
  const format = useFormat();
  const { currency } = useSite().marketplace;
  const owed = useApi('GET /admin/transfers', { query: { status: 'owed', limit: 100 } }).data;
  const failing = owed?.data.filter(({ failure }) => failure) ?? [];
  if (failing.length === 0) return null;

  return (
    <Notice tone="warn">
      {t(owed?.nextCursor ? 'transfersAtLeast' : 'transfers', {
        count: failing.length,
        amount: format.money(sum(failing.map(({ amount }) => amount)), currency),
      })}{' '}
      <Link href="/admin/transfers">{t('seeWhy')}</Link>
    </Notice>
  );
}
