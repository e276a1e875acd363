import type { Seller, ShopName } from '@markethall/shared';
import { createContext, use } from 'react';
import { type Loaded, useApi } from '@/lib/api/use-api';

const WAITING_FOR_STRIPE_MS = 5000;

export const ShopContext = createContext<ShopName | null>(null);

/** The shop that the dashboard shows, as the `:sellerId` of its routes. */
export function useShopParams(): { sellerId: string } {
  const shop = use(ShopContext);
  if (!shop) throw new Error('useShopParams needs a SellerFrame above it.');
  return { sellerId: shop.id };
}

export function useSeller(): Loaded<Seller> {
  return useApi(
    'GET /sellers/:sellerId',
    { params: useShopParams() },
    { refreshInterval: (seller) => (seller?.status === 'in_review' ? WAITING_FOR_STRIPE_MS : 0) },
  );
}
