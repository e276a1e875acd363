import type { Page, ShippingRate } from '@markethall/shared';
import { type Loaded, useApi } from '@/lib/api/use-api';
import { useShopParams } from '../shop-context';

/** All of them: a shop has no more than one page holds. */
export function useShippingRates(): Loaded<Page<ShippingRate>> {
  return useApi('GET /sellers/:sellerId/shipping-rates', {
    params: useShopParams(),
    query: { limit: 100 },
  });
}
