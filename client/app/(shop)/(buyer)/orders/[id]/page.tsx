import type { ReactNode } from 'react';
import { BuyerOrder } from '@/components/account/orders/buyer-order';
import { loadOrder } from '@/components/account/orders/load-order';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import { type PageProps, single } from '@/lib/urls';

export const generateMetadata = titleMetadata('orders.page.title');

export default async function OrderPage(props: PageProps<'id'>): Promise<ReactNode> {
  const { order, access } = await loadOrder(props);
  const returned = single((await props.searchParams).returned);
  return <BuyerOrder key={order.id} initial={order} access={access} returned={returned} />;
}
