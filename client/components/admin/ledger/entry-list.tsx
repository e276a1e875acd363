import type { LedgerEntry } from '@markethall/shared';
import type { ReactNode } from 'react';
import { ENTRY_KINDS } from '@/components/books/entry-kinds';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { orderEntriesPath } from './ledger-query';
import { LinesTable } from './lines-table';

export function EntryList({ entries }: { entries: LedgerEntry[] }): ReactNode {
  return (
    <ul aria-label="Entries" className="divide-y">
      {entries.map(({ id, kind, occurredAt, shop, orderNumber, stripeId, lines }) => (
        <li
          key={id}
          className="grid grid-cols-1 items-start gap-x-8 gap-y-2 px-4 py-4 sm:px-6 md:grid-cols-[2fr_3fr]"
        >
          <div className="min-w-0 space-y-0.5 text-[13px] text-muted">
            <p className="flex flex-wrap gap-x-2 text-sm font-medium text-ink">
              {ENTRY_KINDS[kind]}
              {orderNumber && (
                <Link href={orderEntriesPath(orderNumber)} className="text-link">
                  Order #{orderNumber}
                </Link>
              )}
            </p>
            <p>
              {shop && `${shop.name} · `}
              <LocalTime value={occurredAt} withTime />
            </p>
            {stripeId && <p className="font-mono text-xs">{stripeId}</p>}
          </div>
          <LinesTable label={ENTRY_KINDS[kind]} lines={lines} />
        </li>
      ))}
    </ul>
  );
}
