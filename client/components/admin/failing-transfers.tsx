import { formatMoney, sum } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { useApi } from '@/lib/api/use-api';
import { count } from '@/lib/words';

export function FailingTransfers(): ReactNode {
  const { currency } = useSite().marketplace;
  const owed = useApi('GET /admin/transfers', { query: { status: 'owed', limit: 100 } }).data;
  const failing = owed?.data.filter(({ failure }) => failure) ?? [];
  if (failing.length === 0) return null;

  return (
    <Notice tone="warn">
      {owed?.nextCursor && 'At least '}
      {count(failing.length, 'transfer')} between you and sellers could not be made, so{' '}
      {formatMoney(sum(failing.map(({ amount }) => amount)), currency)} has yet to move.{' '}
      <Link href="/admin/transfers">See why</Link>
    </Notice>
  );
}
