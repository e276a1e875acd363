import type { Transfer } from '@markethall/shared';
import { ArrowLeftRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Area } from '@/components/orders/sales-table';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { EmptyState } from '@/components/ui/states';
import { type Column, Table } from '@/components/ui/table';
import { changeText } from '@/lib/money-text';

const SOURCES = { payment: 'The buyer’s payment', balance: 'The marketplace’s balance' };

const KINDS: Record<Transfer['kind'], Record<Area, string>> = {
  transfer: { seller: 'From the marketplace', admin: 'To the shop' },
  reversal: { seller: 'Back to the marketplace', admin: 'Back from the shop' },
  fee_refund: { seller: 'Commission given back', admin: 'Commission given back' },
};

function sourceOf({ kind, source }: Transfer): string {
  if (kind === 'reversal') return 'The shop’s balance';
  return SOURCES[kind === 'fee_refund' ? 'balance' : source];
}

/** Above zero when the money comes to whoever is looking. */
function signedAmount({ kind, amount }: Transfer, area: Area): number {
  const receiver: Area = kind === 'reversal' ? 'admin' : 'seller';
  return receiver === area ? amount : -amount;
}

/** Stripe's words may start with the id of the request. */
function reasonIn(failure: string): string {
  return failure.replace(/^\[req_\w+\]\s*/, '');
}

function StatusBadge({ kind, status, failure }: Transfer): ReactNode {
  if (status === 'sent')
    return <Badge label={kind === 'reversal' ? 'Taken back' : 'Sent'} tone="good" />;
  return <Badge label="Owed" tone={failure ? 'bad' : 'warn'} />;
}

interface TransferTableProps {
  area: Area;
  label: string;
  transfers: Transfer[];
  /** What can be done about one that is owed. */
  action?: (transfer: Transfer) => ReactNode;
}

export function TransferTable({ area, label, transfers, action }: TransferTableProps): ReactNode {
  function titleCell(transfer: Transfer): ReactNode {
    const { kind, shop, sellerOrderId, orderNumber, failure, status } = transfer;
    return (
      <>
        <div className="flex flex-wrap items-center gap-x-2 gap-y-0.5">
          <Link href={`/${area}/orders/${sellerOrderId}`} className="font-medium hover:underline">
            {area === 'admin' ? `${shop.name} · #${orderNumber}` : `Order #${orderNumber}`}
          </Link>
          <StatusBadge {...transfer} />
        </div>
        <p className="text-[13px] text-muted">{KINDS[kind][area]}</p>
        {failure && <p className="mt-1 max-w-md text-[13px] text-muted">{reasonIn(failure)}</p>}
        {status === 'owed' && action && <div className="mt-2">{action(transfer)}</div>}
      </>
    );
  }

  const columns: Column<Transfer>[] = [
    { header: 'For', wraps: true, cell: titleCell },
    { header: 'Out of', from: 'xl', cell: sourceOf },
    {
      header: 'Date',
      from: 'sm',
      cell: ({ sentAt, createdAt }) => <LocalTime value={sentAt ?? createdAt} />,
    },
    {
      header: 'Amount',
      numeric: true,
      cell: (transfer) => (
        <span className="font-medium">
          {changeText(signedAmount(transfer, area), transfer.currency)}
        </span>
      ),
    },
  ];
  return <Table label={label} columns={columns} rows={transfers} />;
}

export function NoTransfers(): ReactNode {
  return (
    <EmptyState
      icon={ArrowLeftRight}
      tone="neutral"
      title="No transfers yet"
      text="A sale that is paid straight to a shop needs none."
    />
  );
}
