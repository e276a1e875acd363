import { Banknote, Package, ShieldAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import {
  MOST_COUNTED,
  WAITING_ROW,
  WaitingCard,
  type WaitingLook,
} from '@/components/dashboard/waiting-card';
import { salesQuery } from '@/components/orders/sale-progress';
import { useApi } from '@/lib/api/use-api';
import { withQuery } from '@/lib/urls';
import { useShopParams } from './shop-context';

interface WaitingOrdersProps {
  children?: ReactNode;
  /** A card that is less pressing than any order. */
  last?: ReactNode;
}

/** Points to the orders that the seller has to act on, if there are any, after the cards given. */
export function WaitingOrders({ children, last }: WaitingOrdersProps): ReactNode {
  const t = useTranslations('sales.waiting');
  return (
    <div className={WAITING_ROW}>
      {children}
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
      <Waiting
        filters={{ status: 'awaiting_payment' }}
        icon={Banknote}
        title={(count) => t('unpaid.title', { count })}
        advice={t('unpaid.advice')}
      />
      {last}
    </div>
  );
}

interface WaitingProps extends WaitingLook {
  /** Those of the orders page. */
  filters: Record<string, string>;
}

function Waiting({ filters, ...look }: WaitingProps): ReactNode {
  const { data: page } = useApi('GET /sellers/:sellerId/orders', {
    params: useShopParams(),
    query: { ...salesQuery({ get: (name) => filters[name] }), limit: MOST_COUNTED },
  });
  return <WaitingCard page={page} href={withQuery('/seller/orders', filters)} {...look} />;
}
