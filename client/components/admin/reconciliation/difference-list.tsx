import type { Difference, Reconciliation } from '@markethall/shared';
import { ArrowUpRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { AmountList } from '@/components/ui/amount-list';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { useSite } from '@/components/ui/site/site-context';
import { orderEntriesPath } from '../ledger/ledger-query';

const SHOWN_AT_ONCE = 20;

export function DifferenceList({ differences, currency }: Reconciliation): ReactNode {
  const t = useTranslations('admin.reconciliation.differences');
  const [shown, setShown] = useState(SHOWN_AT_ONCE);
  return (
    <Panel title={t('title')} description={t('description')} flush>
      <ul aria-label={t('title')} className="divide-y">
        {differences.slice(0, shown).map((difference, index) => (
          <DifferenceRow key={index} difference={difference} currency={currency} />
        ))}
      </ul>
      {shown < differences.length && (
        <div className="border-t px-4 py-3 sm:px-6">
          <Button variant="secondary" size="sm" onClick={() => setShown(shown + SHOWN_AT_ONCE)}>
            {t('showMore')}
          </Button>
        </div>
      )}
    </Panel>
  );
}

function DifferenceRow({
  difference,
  currency,
}: {
  difference: Difference;
  currency: string;
}): ReactNode {
  const t = useTranslations('admin.reconciliation.differences');
  const { message, shop, stripeId, stripeAmount, ledgerAmount, orderNumber, url } = difference;
  // Sandbox objects do not exist in Stripe's dashboard, so there is nothing to link to.
  const isAtStripe = !useSite().marketplace.sandboxUrl;

  return (
    <li className="grid grid-cols-1 gap-x-10 gap-y-3 px-4 py-4 text-sm sm:grid-cols-[minmax(0,1fr)_13rem] sm:px-6">
      <div className="space-y-1">
        <p className="font-medium">{message}</p>
        <p className="text-[13px] text-muted">
          {shop && `${shop.name} · `}
          <span className="font-mono text-xs">{stripeId}</span>
        </p>
        <div className="flex flex-wrap gap-x-4 gap-y-1">
          {orderNumber && (
            <Link href={orderEntriesPath(orderNumber)} className="text-link">
              {t('entries', { orderNumber })}
            </Link>
          )}
          {isAtStripe && (
            <a
              href={url}
              target="_blank"
              rel="noreferrer"
              className="flex items-center gap-1 text-link"
            >
              {t('openAtStripe')} <ArrowUpRight className="size-4" />
            </a>
          )}
        </div>
      </div>
      {/* A debt has no amount in Stripe, and its message gives both figures. */}
      {difference.subject !== 'debt' && (
        <AmountList
          currency={currency}
          lines={[
            { label: t('atStripe'), amount: stripeAmount },
            { label: t('inLedger'), amount: ledgerAmount },
          ]}
        />
      )}
    </li>
  );
}
