import type { Hold, TeamOrder } from '@markethall/shared';
import useSWR from 'swr';
import { useHasRole } from '@/components/staff/dashboard/shop-context';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { useSite } from '@/components/ui/site/site-context';
import { callApi } from '@/lib/api/browser';
import type { Loaded } from '@/lib/api/use-api';

/**
 * Loads the holds of these seller orders, and loads them again when `state` changes. Team members
 * who do not handle money get none.
 */
export function useHolds(sellerOrderIds: string[], state = ''): Loaded<Hold[]> {
  const { apiPath, route } = useStaff();
  const isNeeded = useHasRole('manager') && sellerOrderIds.length > 0;
  const query = { sellerOrderIds: sellerOrderIds.join(), limit: sellerOrderIds.length };
  return useSWR(
    isNeeded && ['holds', apiPath, query, state],
    async () => (await callApi(...route('GET /admin/holds', { query }))).data,
  );
}

export function useOrderHolds(orders: TeamOrder[]): Loaded<Hold[]> {
  const held = orders.filter(({ isProtected, paidAt }) => isProtected && paidAt);
  return useHolds(
    held.map(({ id }) => id),
    held.map(({ fulfilment }) => fulfilment).join(),
  );
}

/** Held funds stay on screen after buyer protection is switched off, until the last are released. */
export function useShowsHolds(): boolean {
  const { holdsFunds } = useSite().marketplace;
  const { route } = useStaff();
  const request = route('GET /admin/holds', { query: { status: 'held', limit: 1 } });
  const { data } = useSWR(!holdsFunds && request, (asked) => callApi(...asked));
  return holdsFunds || Boolean(data?.data.length);
}
