import { Banknote, ChevronRight, type LucideIcon, Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { salesQuery } from '@/components/orders/sale-progress';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { useApi } from '@/lib/api/use-api';
import { withQuery } from '@/lib/urls';
import { count } from '@/lib/words';
import { useShopParams } from './shop-context';

const MOST_COUNTED = 20;

/** Points to the orders that the seller has to act on, if there are any. */
export function WaitingOrders(): ReactNode {
  return (
    <div className="flex flex-wrap gap-3 empty:hidden sm:gap-4">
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
    </div>
  );
}

interface WaitingProps {
  /** Those of the orders page. */
  filters: Record<string, string>;
  icon: LucideIcon;
  state: string;
  advice: string;
}

function Waiting({ filters, icon: Icon, state, advice }: WaitingProps): ReactNode {
  const { data: page } = useApi('GET /sellers/:sellerId/orders', {
    params: useShopParams(),
    query: { ...salesQuery({ get: (name) => filters[name] }), limit: MOST_COUNTED },
  });
  if (!page?.data.length) return null;

  return (
    <Card className="relative flex grow basis-72 items-center gap-3 px-4 py-3 text-sm transition hover:border-line-strong xl:px-5">
      <span className="grid size-10 shrink-0 place-items-center rounded-full bg-warn-soft text-warn">
        <Icon className="size-[18px]" />
      </span>
      <div className="min-w-0 flex-1">
        <Link href={withQuery('/seller/orders', filters)} className="stretched font-semibold">
          {page.nextCursor && 'Over '}
          {count(page.data.length, 'order')} {state}
        </Link>
        <p className="text-[13px] text-muted">{advice}</p>
      </div>
      <ChevronRight className="size-4 text-muted" />
    </Card>
  );
}
