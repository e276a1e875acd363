import type { ReactNode } from 'react';
import { BuyerOrder } from '@/components/account/orders/buyer-order';
import { loadOrder } from '@/components/account/orders/load-order';
import { titled } from '@/lib/i18n/titled';
import { type PageProps, single } from '@/lib/urls';

export const generateMetadata = titled('orders.page.title');

export default async function OrderPage(props: PageProps<'id'>): Promise<ReactNode> {
  const { order, access } = await loadOrder(props);
  const returned = single((await props.searchParams).returned);
  return <BuyerOrder key={order.id} initial={order} access={access} returned={returned} />;
}
