import type { Hold } from '@markethall/shared';
import { ShieldCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { EmptyState } from '@/components/ui/states';
import { type Column, Table } from '@/components/ui/table';
import { useFormat } from '@/lib/i18n/format';
import { HoldBadge, HoldTiming } from './hold-labels';

export function HoldsTable({ holds }: { holds: Hold[] }): ReactNode {
  const t = useTranslations('holds');
  const format = useFormat();
  const columns: Column<Hold & { id: string }>[] = [
    { header: t('table.order'), wraps: true, cell: (hold) => <OrderCell hold={hold} /> },
    {
      header: t('table.paidOn'),
      from: 'xl',
      cell: ({ createdAt }) => (
        <span className="text-muted">
          <LocalTime value={createdAt} />
        </span>
      ),
    },
    { header: t('table.release'), from: 'sm', cell: (hold) => <HoldTiming hold={hold} /> },
    {
      header: t('table.amount'),
      numeric: true,
      cell: ({ amount, currency }) => (
        <span className="font-medium">{format.money(amount, currency)}</span>
      ),
    },
  ];
  const rows = holds.map((hold) => ({ ...hold, id: hold.sellerOrderId }));
  return <Table label={t('title')} columns={columns} rows={rows} />;
}

function OrderCell({ hold }: { hold: Hold }): ReactNode {
  const t = useTranslations('transfers');
  const { area } = useStaff();
  const { sellerOrderId, orderNumber, shop, isExpiring } = hold;
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-2 gap-y-0.5">
        <Link href={`/${area}/orders/${sellerOrderId}`} className="stretched font-medium">
          {area === 'admin'
            ? t('shopOrder', { shop: shop.name, orderNumber })
            : t('order', { orderNumber })}
        </Link>
        {isExpiring && <HoldBadge hold={hold} />}
      </div>
      <p className="text-[13px] text-muted sm:hidden">
        <HoldTiming hold={hold} />
      </p>
    </>
  );
}

export function NoHolds(): ReactNode {
  const t = useTranslations('holds.empty');
  return <EmptyState icon={ShieldCheck} tone="neutral" title={t('title')} text={t('text')} />;
}
