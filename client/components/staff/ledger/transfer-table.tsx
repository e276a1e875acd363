import type { Transfer } from '@markethall/shared';
import { ArrowLeftRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Area } from '@/components/staff/dashboard/use-staff';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { EmptyState } from '@/components/ui/states';
import { type Column, Table } from '@/components/ui/table';
import { useFormat } from '@/lib/i18n/format';

const KINDS = {
  transfer: { seller: 'fromMarketplace', admin: 'toShop' },
  reversal: { seller: 'backToMarketplace', admin: 'backFromShop' },
  fee_refund: { seller: 'commissionBack', admin: 'commissionBack' },
} as const;

function sourceOf({ kind, source }: Transfer): Transfer['source'] | 'shop' {
  if (kind === 'reversal') return 'shop';
  return kind === 'fee_refund' ? 'balance' : source;
}

/** Positive when the viewer receives the money. */
function signedAmount({ kind, amount }: Transfer, area: Area): number {
  const receiver: Area = kind === 'reversal' ? 'admin' : 'seller';
  return receiver === area ? amount : -amount;
}

/** Strips the request id that Stripe's error messages can start with. */
function reasonIn(failure: string): string {
  return failure.replace(/^\[req_\w+\]\s*/, '');
}

function StatusBadge({ kind, status, failure }: Transfer): ReactNode {
  const t = useTranslations('transfers');
  if (status === 'sent')
    return (
      <Badge label={kind === 'reversal' ? t('status.reversed') : t('status.sent')} tone="good" />
    );
  return <Badge label={t('status.owed')} tone={failure ? 'bad' : 'warn'} />;
}

interface TransferTableProps {
  area: Area;
  label: string;
  transfers: Transfer[];
  /** Renders an action for a transfer that is still owed. */
  action?: (transfer: Transfer) => ReactNode;
}

export function TransferTable({ area, label, transfers, action }: TransferTableProps): ReactNode {
  const t = useTranslations('transfers');
  const format = useFormat();
  function titleCell(transfer: Transfer): ReactNode {
    const { kind, shop, sellerOrderId, orderNumber, failure, status } = transfer;
    return (
      <>
        <div className="flex flex-wrap items-center gap-x-2 gap-y-0.5">
          <Link href={`/${area}/orders/${sellerOrderId}`} className="font-medium hover:underline">
            {area === 'admin'
              ? t('shopOrder', { shop: shop.name, orderNumber })
              : t('order', { orderNumber })}
          </Link>
          <StatusBadge {...transfer} />
        </div>
        <p className="text-[13px] text-muted">{t(`kinds.${KINDS[kind][area]}`)}</p>
        {failure && <p className="mt-1 max-w-md text-[13px] text-muted">{reasonIn(failure)}</p>}
        {status === 'owed' && action && <div className="mt-2">{action(transfer)}</div>}
      </>
    );
  }

  const columns: Column<Transfer>[] = [
    { header: t('columns.for'), wraps: true, cell: titleCell },
    {
      header: t('columns.source'),
      from: 'xl',
      cell: (transfer) => t(`sources.${sourceOf(transfer)}`),
    },
    {
      header: t('columns.date'),
      from: 'sm',
      cell: ({ sentAt, createdAt }) => <LocalTime value={sentAt ?? createdAt} />,
    },
    {
      header: t('columns.amount'),
      numeric: true,
      cell: (transfer) => (
        <span className="font-medium">
          {format.change(signedAmount(transfer, area), transfer.currency)}
        </span>
      ),
    },
  ];
  return <Table label={label} columns={columns} rows={transfers} />;
}

export function NoTransfers(): ReactNode {
  const t = useTranslations('transfers');
  return (
    <EmptyState
      icon={ArrowLeftRight}
      tone="neutral"
      title={t('empty.title')}
      text={t('empty.text')}
    />
  );
}
