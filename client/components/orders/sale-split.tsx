import type { SellerOrder } from '@markethall/shared';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { AmountList } from '@/components/ui/amount-list';
import { Panel } from '@/components/ui/card';
import type { Area } from './sales-table';

const WORDS = {
  seller: {
    earns: 'You earn',
    funded: 'Made up by the marketplace for its coupon',
    debt: 'Kept back towards your debt',
    credit: 'Owed to you from before',
    payout: 'Comes to you',
    direct:
      'The buyer pays you directly, so the commission becomes a debt that is kept back from your next sales.',
  },
  admin: {
    earns: 'The shop earns',
    funded: 'Made up by you for your coupon',
    debt: 'Kept back towards its debt',
    credit: 'Owed to it from before',
    payout: 'Goes to the shop',
    direct:
      'The buyer pays the shop directly, so the commission becomes a debt that is kept back from its next sales.',
  },
};

export function SaleSplit({ area, order }: { area: Area; order: SellerOrder }): ReactNode {
  const { status, total, platformFunded, commission, sellerShare, withheld, payment } = order;
  const words = WORDS[area];
  const sellerPaysStripe = useSite().marketplace.connectMode === 'seller';
  const description =
    payment.method === 'stripe'
      ? sellerPaysStripe && 'Stripe takes its own fees from the shop’s part.'
      : words.direct;

  return (
    <Panel title="How it is split" description={description}>
      <AmountList
        currency={order.currency}
        lines={[
          { label: status === 'paid' ? 'The buyer paid' : 'The buyer pays', amount: total },
          platformFunded > 0 && { label: words.funded, amount: platformFunded },
          { label: 'Commission', amount: commission, deducted: true },
          { label: words.earns, amount: sellerShare, total: true },
          withheld !== 0 && { label: withheld > 0 ? words.debt : words.credit, amount: -withheld },
          withheld !== 0 && { label: words.payout, amount: sellerShare - withheld, total: true },
        ]}
      />
    </Panel>
  );
}
