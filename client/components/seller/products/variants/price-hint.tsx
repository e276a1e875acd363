import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { useSite } from '@/components/ui/site/site-context';
import { useApi } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';
import { commissionFor, sellerShare } from './seller-share';

/** The shop's commission percentage for this category, or undefined while loading. */
export function useCommission(category: string): number | undefined {
  const { data } = useApi('GET /sellers/:sellerId/commission', { params: useShopParams() });
  return data && commissionFor(data, category);
}

/** Shows what the seller earns from a price after commission. */
export function PriceHint({ price, category }: { price: string; category: string }): ReactNode {
  const t = useTranslations('variants.commission');
  const format = useFormat();
  const { currency, connectMode } = useSite().marketplace;
  const percent = useCommission(category);
  if (percent === undefined) return t('unknown');

  const share = sellerShare(price, currency, format.conventions, percent);
  if (share === null) return t('rate', { percent: format.percent(percent) });
  return t.rich(connectMode === 'seller' ? 'shareBeforeFees' : 'share', {
    amount: format.money(share, currency),
    percent: format.percent(percent),
    strong: (chunks) => <strong className="font-semibold text-accent">{chunks}</strong>,
  });
}
