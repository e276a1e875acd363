import { ReceiptText } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { loadOrder } from '@/components/account/orders/load-order';
import { Receipt } from '@/components/account/orders/receipt';
import { BackLink } from '@/components/ui/page-header';
import { PrintButton } from '@/components/ui/print-button';
import { EmptyState } from '@/components/ui/states';
import { loadMarketplace } from '@/lib/api/server';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import { type PageProps, withQuery } from '@/lib/urls';

export const generateMetadata = titleMetadata('orders.receipt.title');

export default async function ReceiptPage(props: PageProps<'id'>): Promise<ReactNode> {
  const t = await getTranslations('orders.receipt');
  const { order, access } = await loadOrder(props, '/receipt');
  const { name } = await loadMarketplace();
  const sellerOrders = order.sellerOrders.filter(({ status }) => status === 'paid');

  return (
    <div className="mx-auto max-w-3xl print:max-w-none">
      <div className="mb-3 flex items-baseline justify-between gap-4 print:hidden">
        <BackLink href={withQuery(`/orders/${order.id}`, { token: access.orderToken })}>
          {t('back')}
        </BackLink>
        {sellerOrders.length > 0 && <PrintButton />}
      </div>
      {sellerOrders.length > 0 ? (
        <Receipt order={order} sellerOrders={sellerOrders} marketplace={name} />
      ) : (
        <EmptyState
          icon={ReceiptText}
          tone="neutral"
          title={t('none.title')}
          text={t('none.text')}
          wholePage
        />
      )}
    </div>
  );
}
