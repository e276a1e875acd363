import type { Page, ShippingRate } from '@markethall/shared';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { type Loaded, useApi } from '@/lib/api/use-api';

/** A shop cannot have more rates than fit on one page, so this loads them all. */
export function useShippingRates(): Loaded<Page<ShippingRate>> {
  return useApi('GET /sellers/:sellerId/shipping-rates', {
    params: useShopParams(),
    query: { limit: 100 },
  });
}
