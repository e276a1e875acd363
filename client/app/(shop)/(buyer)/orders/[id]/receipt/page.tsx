import { ReceiptText } from 'lucide-react';
import type { ReactNode } from 'react';
import { loadOrder } from '@/components/orders/load-order';
import { Receipt } from '@/components/orders/receipt';
import { BackLink } from '@/components/ui/page-header';
import { PrintButton } from '@/components/ui/print-button';
import { EmptyState } from '@/components/ui/states';
import { loadMarketplace } from '@/lib/api/server';
import { type PageProps, withQuery } from '@/lib/urls';

export const metadata = { title: 'Receipt' };

export default async function ReceiptPage(props: PageProps<'id'>): Promise<ReactNode> {
  const { order, access } = await loadOrder(props, '/receipt');
  const { name } = await loadMarketplace();
  const parts = order.sellerOrders.filter(({ status }) => status === 'paid');

  return (
    <div className="mx-auto max-w-3xl print:max-w-none">
      <div className="mb-3 flex items-baseline justify-between gap-4 print:hidden">
        <BackLink href={withQuery(`/orders/${order.id}`, { token: access.orderToken })}>
          Back to the order
        </BackLink>
        {parts.length > 0 && <PrintButton />}
      </div>
      {parts.length > 0 ? (
        <Receipt order={order} parts={parts} marketplace={name} />
      ) : (
        <EmptyState
          icon={ReceiptText}
          tone="neutral"
          title="There is no receipt"
          text="Nothing of this order has been paid."
          wholePage
        />
      )}
    </div>
  );
}
