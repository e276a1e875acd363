import type { SellerOrder } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { AmountList } from '@/components/ui/amount-list';
import { Panel } from '@/components/ui/card';
import type { Area } from './sales-table';
import type { Sequel } from './use-sale-sequel';

const WORDS = {
  seller: {
    earns: 'You earn',
    funded: 'Made up by the marketplace for its coupon',
    debt: 'Kept back towards your debt',
    credit: 'Owed to you from before',
    payout: 'Comes to you',
    refunds: 'Your part of the refunds',
    chargeback: 'Your part of the chargeback',
    left: 'Left of your earnings',
    direct:
      'The buyer pays you directly, so the commission becomes a debt that is kept back from your next sales.',
  },
  admin: {
    earns: 'The shop earns',
    funded: 'Made up by you for your coupon',
    debt: 'Kept back towards its debt',
    credit: 'Owed to it from before',
    payout: 'Goes to the shop',
    refunds: 'Its part of the refunds',
    chargeback: 'Its part of the chargeback',
    left: 'Left of its earnings',
    direct:
      'The buyer pays the shop directly, so the commission becomes a debt that is kept back from its next sales.',
  },
};

interface SaleSplitProps {
  area: Area;
  order: SellerOrder;
  sequel?: Sequel;
}

export function SaleSplit({ area, order, sequel }: SaleSplitProps): ReactNode {
  const { status, total, platformFunded, commission, sellerShare, withheld, payment } = order;
  const words = WORDS[area];
  const refunds = sequel?.refunds.filter((refund) => refund.status !== 'failed') ?? [];
  const disputes =
    sequel?.disputes
      .flatMap(({ parts }) => parts)
      .filter(({ sellerOrderId }) => sellerOrderId === order.id) ?? [];
  const refunded = sum(refunds.map(({ sellerPart }) => sellerPart));
  const disputed = sum(disputes.map(({ burden }) => burden.sellerPart));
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
          refunded > 0 && { label: words.refunds, amount: refunded, deducted: true },
          disputed > 0 && { label: words.chargeback, amount: disputed, deducted: true },
          refunded + disputed > 0 && {
            label: words.left,
            amount: sellerShare - refunded - disputed,
            total: true,
          },
        ]}
      />
    </Panel>
  );
}
