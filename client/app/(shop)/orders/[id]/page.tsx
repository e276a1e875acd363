import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { BuyerOrder } from '@/components/orders/buyer-order';
import { load, loadViewer, orNotFound } from '@/lib/api/server';
import { authPath, type PageProps, single } from '@/lib/urls';

export const metadata = { title: 'Your order', robots: 'noindex' };

export default async function OrderPage({
  params,
  searchParams,
}: PageProps<'id'>): Promise<ReactNode> {
  const [{ id }, query, viewer] = await Promise.all([params, searchParams, loadViewer()]);
  const orderToken = single(query.token);
  if (!orderToken && !viewer.user) redirect(authPath('/sign-in', `/orders/${id}`));

  const access = { params: { orderId: id }, orderToken };
  const order = await load('GET /orders/:orderId', access).catch(orNotFound);
  return (
    <BuyerOrder key={id} initial={order} access={access} cameBackPaid={query.returned === 'paid'} />
  );
}
