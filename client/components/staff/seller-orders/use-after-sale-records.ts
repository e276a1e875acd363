import type {
  Dispute,
  ItemCount,
  TeamRefund,
  Refundable,
  Return,
  TeamOrder,
} from '@markethall/shared';
import useSWR from 'swr';
import { useHasRole } from '@/components/staff/dashboard/shop-context';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { callApi } from '@/lib/api/browser';
import type { Loaded } from '@/lib/api/use-api';

/** A seller order's refunds, returns and disputes. */
export interface AfterSaleRecords {
  refunds: TeamRefund[];
  refundable: Refundable;
  restockable: ItemCount[];
  returns: Return[];
  disputes: Dispute[];
}

export function useAfterSaleRecords({
  id: sellerOrderId,
  paidAt,
}: TeamOrder): Loaded<AfterSaleRecords> {
  const { area, route } = useStaff();
  const seesCases = useHasRole('manager');

  async function load(): Promise<AfterSaleRecords> {
    const query = { sellerOrderId, limit: 100 };
    const [{ data: refunds, refundable, restockable }, returns, disputes] = await Promise.all([
      callApi(...route('GET /admin/orders/:sellerOrderId/refunds', { params: { sellerOrderId } })),
      seesCases ? callApi(...route('GET /admin/returns', { query })) : { data: [] },
      seesCases ? callApi(...route('GET /admin/disputes', { query })) : { data: [] },
    ]);
    return { refunds, refundable, restockable, returns: returns.data, disputes: disputes.data };
  }

  return useSWR(paidAt && ['after-sale-records', area, sellerOrderId], load);
}
