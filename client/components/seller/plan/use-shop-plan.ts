import type { ShopPlan } from '@markethall/shared';
import { useEffect, useState } from 'react';
import { useShop, useShopParams } from '@/components/staff/dashboard/shop-context';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';
import { type Loaded, useApi } from '@/lib/api/use-api';

export function useShopPlan(): Loaded<ShopPlan> {
  return useApi('GET /sellers/:sellerId/plan', { params: useShopParams() });
}

/**
 * Also asks Stripe, because the seller may have just paid there and the webhook may be late. An
 * invoice is paid in another tab, so it asks again when this one regains focus.
 */
export function useFreshShopPlan(): { plan: Loaded<ShopPlan>; isFresh: boolean } {
  const sellerId = useShop().id;
  const plan = useShopPlan();
  const toast = useToast();
  const [isFresh, setIsFresh] = useState(false);
  const { mutate } = plan;
  const hasInvoice = Boolean(plan.data?.invoiceUrl);

  useEffect(() => {
    function refresh(): void {
      callApi('POST /sellers/:sellerId/plan/refresh', { params: { sellerId } })
        .then((fresh) => mutate(fresh, { revalidate: false }))
        .catch((error: unknown) => toast(messageOf(error), 'bad'))
        .finally(() => setIsFresh(true));
    }
    if (!isFresh) return refresh();
    if (!hasInvoice) return;
    addEventListener('focus', refresh);
    return () => removeEventListener('focus', refresh);
  }, [sellerId, isFresh, hasInvoice, mutate, toast]);

  return { plan, isFresh };
}
