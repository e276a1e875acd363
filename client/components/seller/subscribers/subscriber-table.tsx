import type { Cancellation, Subscriber } from '@markethall/shared';
import type { ReactNode } from 'react';
import { CancelDialog } from '@/components/subscriptions/cancel-dialog';
import { subscriptionState } from '@/components/subscriptions/subscription-state';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { LocalTime } from '@/components/ui/local-time';
import { Price } from '@/components/ui/price';
import { type Column, Table, TitleCell } from '@/components/ui/table';

function Plan({ item, amount, currency }: Subscriber): ReactNode {
  return (
    <>
      <p className="line-clamp-2">{[item.title, item.variantTitle].filter(Boolean).join(' · ')}</p>
      <p className="text-[13px] text-muted">
        <Price amount={amount} currency={currency} interval={item.interval} />
      </p>
    </>
  );
}

function Status(subscriber: Subscriber): ReactNode {
  const { label, tone, text, date } = subscriptionState(subscriber);
  return (
    <>
      <Badge label={label} tone={tone} />
      {date && (
        <p className="mt-1 text-[13px] text-muted">
          {text} <LocalTime value={date} />
        </p>
      )}
    </>
  );
}

function Access({ hasAccess }: Subscriber): ReactNode {
  return <p className={hasAccess ? '' : 'text-muted'}>{hasAccess ? 'Has access' : 'No access'}</p>;
}

/** It takes in the columns that a narrow screen drops. */
function buyerCell(subscriber: Subscriber): ReactNode {
  return (
    <>
      <TitleCell title={subscriber.buyer.name} detail={subscriber.buyer.email} />
      <div className="mt-2 xl:hidden">
        <Plan {...subscriber} />
      </div>
      <div className="mt-2 text-[13px] md:hidden">
        <Status {...subscriber} />
        <Access {...subscriber} />
      </div>
    </>
  );
}

interface SubscriberTableProps {
  subscribers: Subscriber[];
  cancel: (subscriber: Subscriber, body: Cancellation) => Promise<void>;
}

export function SubscriberTable({ subscribers, cancel }: SubscriberTableProps): ReactNode {
  function cancelCell(subscriber: Subscriber): ReactNode {
    const { buyer, item, cancelAt } = subscriber;
    if (subscriptionState(subscriber).isOver) return null;
    const label = cancelAt ? 'End now' : 'Cancel';
    return (
      <CancelDialog
        trigger={
          <Button variant="secondary" size="sm" aria-label={`${label}: ${buyer.name}`}>
            {label}
          </Button>
        }
        subscription={subscriber}
        description={`${buyer.name} subscribes to ${item.title}.`}
        cancel={(body) => cancel(subscriber, body)}
      />
    );
  }

  const columns: Column<Subscriber>[] = [
    { header: 'Subscriber', wraps: true, cell: buyerCell },
    { header: 'Plan', from: 'xl', wraps: true, cell: (row) => <Plan {...row} /> },
    { header: 'Status', from: 'md', cell: (row) => <Status {...row} /> },
    { header: 'Access', from: 'md', cell: (row) => <Access {...row} /> },
    { header: 'Action', numeric: true, cell: cancelCell },
  ];
  return <Table label="Subscribers" columns={columns} rows={subscribers} />;
}
