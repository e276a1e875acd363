import type { OrderItem } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { Thumbnail } from '@/components/ui/picture';
import { Price } from '@/components/ui/price';

interface ItemLineProps {
  item: Pick<OrderItem, 'title' | 'variantTitle' | 'image' | 'quantity' | 'unitPrice' | 'interval'>;
  currency: string;
  sku?: string | null;
}

export function ItemLine({ item, currency, sku }: ItemLineProps): ReactNode {
  const detail = [item.variantTitle, sku && `SKU ${sku}`].filter(Boolean).join(' · ');
  return (
    <div className="flex items-center gap-4 text-sm">
      <Thumbnail image={item.image} large />
      <div className="min-w-0 flex-1">
        <p className="font-medium">{item.title}</p>
        {detail && <p className="text-muted">{detail}</p>}
        <p className="text-muted">
          {item.quantity} ×{' '}
          <Price amount={item.unitPrice} currency={currency} interval={item.interval} />
        </p>
      </div>
      <p className="font-medium whitespace-nowrap tabular-nums max-[24rem]:hidden">
        {formatMoney(item.unitPrice * item.quantity, currency)}
      </p>
    </div>
  );
}
