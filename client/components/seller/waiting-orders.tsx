import { Banknote, Package, ShieldAlert } from 'lucide-react';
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
  return (
    <div className={WAITING_ROW}>
      {children}
      <Waiting
        filters={{ flag: 'fraud_warning' }}
        icon={ShieldAlert}
        tone="bad"
        state="with a fraud warning"
        advice="A refund heads off a chargeback"
      />
      <Waiting
        filters={{ fulfilment: 'unfulfilled' }}
        icon={Package}
        state="to fulfil"
        advice="Paid, and waiting for you"
      />
      <Waiting
        filters={{ status: 'awaiting_payment' }}
        icon={Banknote}
        state="to be paid to you"
        advice="On pickup or by bank transfer"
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
  return (
    <WaitingCard page={page} noun="order" href={withQuery('/seller/orders', filters)} {...look} />
  );
}
