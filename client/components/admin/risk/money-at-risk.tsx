import type { Risk, ShopRisk } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { DashboardSection } from '@/components/staff/dashboard/dashboard-section';
import { StatCards } from '@/components/staff/dashboard/stat-row';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { useApi } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';
import { WriteOffDialog } from './write-off-dialog';

const AMOUNTS = ['debt', 'negativeBalance', 'waitingRefunds'] as const;
const SHOWN_AT_FIRST = 5;

/** Shown only while something is at risk. */
export function MoneyAtRisk(): ReactNode {
  const t = useTranslations('risk');
  const { money } = useFormat();
  const { data: risk } = useApi('GET /admin/risk', {});
  if (!risk || risk.shopCount === 0) return null;
  const stats = AMOUNTS.map((amount) => ({
    label: t(`${amount}.label`),
    value: money(risk[amount], risk.currency),
    note: t(`${amount}.note`),
  }));
  return (
    <DashboardSection title={t('title')}>
      <StatCards stats={stats} />
      <Shops {...risk} />
    </DashboardSection>
  );
}

function Shops({ shops, shopCount, currency }: Risk): ReactNode {
  const t = useTranslations('risk');
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? shops : shops.slice(0, SHOWN_AT_FIRST);
  return (
    <Card>
      <ul aria-label={t('shops')} className="divide-y">
        {shown.map((one) => (
          <ShopRow key={one.shop.id} risk={one} currency={currency} />
        ))}
      </ul>
      {shown.length < shopCount && (
        <div className="border-t px-4 py-3 text-sm text-muted sm:px-6">
          {showsAll ? (
            t('largest', { shown: shown.length, count: shopCount })
          ) : (
            <Button variant="secondary" size="sm" onClick={() => setShowsAll(true)}>
              {t('showMore')}
            </Button>
          )}
        </div>
      )}
    </Card>
  );
}

function ShopRow({ risk, currency }: { risk: ShopRisk; currency: string }): ReactNode {
  const t = useTranslations('risk');
  const { money } = useFormat();
  const { shop, debt, negativeBalance, balanceCurrency, waitingRefunds, waitingSellerOrderId } =
    risk;
  return (
    <li className="flex items-center justify-between gap-4 px-4 py-3.5 text-sm sm:px-6">
      <div className="min-w-0">
        <p className="truncate font-medium">{shop.name}</p>
        <p className="flex flex-wrap gap-x-4 text-[13px] text-muted tabular-nums">
          {debt > 0 && <span>{t('debt.ofShop', { amount: money(debt, currency) })}</span>}
          {negativeBalance > 0 && (
            <span>
              {t('negativeBalance.ofShop', { amount: money(-negativeBalance, balanceCurrency) })}
            </span>
          )}
          {waitingSellerOrderId && (
            <Link href={`/admin/orders/${waitingSellerOrderId}`} className="text-link">
              {t('waitingRefunds.ofShop', { amount: money(waitingRefunds, currency) })}
            </Link>
          )}
        </p>
      </div>
      {debt > 0 && <WriteOffDialog shop={shop} debt={debt} currency={currency} />}
    </li>
  );
}
