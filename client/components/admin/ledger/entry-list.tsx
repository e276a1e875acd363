import type { LedgerEntry } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEntryKinds } from '@/components/staff/ledger/entry-kinds';
import { useReportingTimeZone } from '@/components/staff/reports/use-reporting-time-zone';
import { Link } from '@/components/ui/link';
import { useFormat } from '@/lib/i18n/format';
import { orderEntriesPath } from './ledger-query';
import { LinesTable } from './lines-table';

export function EntryList({ entries }: { entries: LedgerEntry[] }): ReactNode {
  const t = useTranslations('admin.ledger');
  const kinds = useEntryKinds();
  // The date filters use the marketplace's time zone, so the entries' times must too.
  const times = new Intl.DateTimeFormat(useFormat().conventions, {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone: useReportingTimeZone().timeZone,
  });
  return (
    <ul aria-label={t('entries')} className="divide-y">
      {entries.map(({ id, kind, occurredAt, shop, orderNumber, stripeId, lines }) => (
        <li
          key={id}
          className="grid grid-cols-1 items-start gap-x-8 gap-y-2 px-4 py-4 sm:px-6 md:grid-cols-[2fr_3fr]"
        >
          <div className="min-w-0 space-y-0.5 text-[13px] text-muted">
            <p className="flex flex-wrap gap-x-2 text-sm font-medium text-ink">
              {kinds[kind]}
              {orderNumber && (
                <Link href={orderEntriesPath(orderNumber)} className="text-link">
                  {t('order', { orderNumber })}
                </Link>
              )}
            </p>
            <p>
              {shop && `${shop.name} · `}
              <time dateTime={occurredAt}>{times.format(new Date(occurredAt))}</time>
            </p>
            {stripeId && <p className="font-mono text-xs">{stripeId}</p>}
          </div>
          <LinesTable label={kinds[kind]} lines={lines} />
        </li>
      ))}
    </ul>
  );
}
