import type { TeamOrder } from '@markethall/shared';
import { useParams } from 'next/navigation';
import { type Loaded, useApi } from '@/lib/api/use-api';
import { useShopParams } from '../shop-context';

/** The order that the page's address names. */
export function useShopOrder(): Loaded<TeamOrder> {
  const params = { ...useShopParams(), sellerOrderId: useParams<{ id: string }>().id };
  return useApi('GET /sellers/:sellerId/orders/:sellerOrderId', { params });
}
