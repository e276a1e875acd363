import type { Order } from '@markethall/shared';
import { redirect } from 'next/navigation';
import type { OrderAccess } from '@/components/sales/orders/use-live-order';
import { load, loadViewer, orNotFound } from '@/lib/api/server';
import { authPath, type PageProps, single } from '@/lib/urls';

/**
 * Loads the order for its page or a `subpage` of it. Access needs the order's token or a sign-in.
 */
export async function loadOrder(
  { params, searchParams }: PageProps<'id'>,
  subpage = '',
): Promise<{ order: Order; access: OrderAccess }> {
  const [{ id }, query, viewer] = await Promise.all([params, searchParams, loadViewer()]);
  const orderToken = single(query.token);
  if (!orderToken && !viewer.user) redirect(authPath('/sign-in', `/orders/${id}${subpage}`));

  const access = { params: { orderId: id }, orderToken };
  return { order: await load('GET /orders/:orderId', access).catch(orNotFound), access };
}
