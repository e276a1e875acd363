import type { TeamOrder } from '@markethall/shared';
import { useParams } from 'next/navigation';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { type Loaded, useApi } from '@/lib/api/use-api';

/** Loads the seller order whose id is in the URL. */
export function useShopOrder(): Loaded<TeamOrder> {
  const params = { ...useShopParams(), sellerOrderId: useParams<{ id: string }>().id };
  return useApi('GET /sellers/:sellerId/orders/:sellerOrderId', { params });
}
