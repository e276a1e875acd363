import type { Page, ShippingRate } from '@markethall/shared';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { type Loaded, useApi } from '@/lib/api/use-api';

/** All of them: a shop has no more than one page holds. */
export function useShippingRates(): Loaded<Page<ShippingRate>> {
  return useApi('GET /sellers/:sellerId/shipping-rates', {
    params: useShopParams(),
    query: { limit: 100 },
  });
}
