import { Banknote, Package, ShieldAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useHasRole, useShopParams } from '@/components/staff/dashboard/shop-context';
import {
  MAX_COUNTED,
  WAITING_ROW,
  WaitingCard,
  type WaitingCardContent,
} from '@/components/staff/dashboard/waiting-card';
import { sellerOrdersQuery } from '@/components/staff/seller-orders/seller-order-progress';
import { useApi } from '@/lib/api/use-api';
import { withQuery } from '@/lib/urls';

/** To-do cards for the orders that the seller needs to act on. */
export function WaitingOrders(): ReactNode {
  return (
    <div className={WAITING_ROW}>
      <WaitingOrderCards />
    </div>
  );
}

export function WaitingOrderCards(): ReactNode {
  const t = useTranslations('sellerOrders.waiting');
  const handlesMoney = useHasRole('manager');
  return (
    <>
      <Waiting
        filters={{ flag: 'fraud_warning' }}
        icon={ShieldAlert}
        tone="bad"
        title={(count) => t('fraud.title', { count })}
        advice={t('fraud.advice')}
      />
      <Waiting
        filters={{ fulfilment: 'unfulfilled' }}
        icon={Package}
        title={(count) => t('unfulfilled.title', { count })}
        advice={t('unfulfilled.advice')}
      />
      {handlesMoney && (
        <Waiting
          filters={{ status: 'awaiting_payment' }}
          icon={Banknote}
          title={(count) => t('unpaid.title', { count })}
          advice={t('unpaid.advice')}
        />
      )}
    </>
  );
}

interface WaitingProps extends WaitingCardContent {
  /** The URL filters of the orders page. */
  filters: Record<string, string>;
}

function Waiting({ filters, ...rest }: WaitingProps): ReactNode {
  const { data: page } = useApi('GET /sellers/:sellerId/orders', {
    params: useShopParams(),
    query: { ...sellerOrdersQuery({ get: (name) => filters[name] }), limit: MAX_COUNTED },
  });
  return <WaitingCard page={page} href={withQuery('/seller/orders', filters)} {...rest} />;
}
