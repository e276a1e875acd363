import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { useApi } from '@/lib/api/use-api';
import { useShopParams } from '../../shop-context';
import { commissionFor, sellerShare } from './seller-share';

/** The percentage that the shop pays in this category, once it is known. */
export function useCommission(category: string): number | undefined {
  const { data } = useApi('GET /sellers/:sellerId/commission', { params: useShopParams() });
  return data && commissionFor(data, category);
}

/** What the shop gets of a price, in this category. */
export function PriceHint({ price, category }: { price: string; category: string }): ReactNode {
  const { currency, connectMode } = useSite().marketplace;
  const percent = useCommission(category);
  if (percent === undefined) return 'A commission is taken on each sale.';

  const share = sellerShare(price, currency, percent);
  if (share === null) return `The commission is ${percent}%.`;
  return (
    <>
      You receive{' '}
      <strong className="font-semibold text-accent">{formatMoney(share, currency)}</strong> after{' '}
      {percent}% commission, before shipping
      {connectMode === 'seller' ? ', tax and Stripe’s fees' : ' and tax'}.
    </>
  );
}
