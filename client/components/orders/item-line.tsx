import type { OrderItem } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Thumbnail } from '@/components/ui/picture';
import { Price } from '@/components/ui/price';

interface ItemLineProps {
  item: Pick<OrderItem, 'title' | 'variantTitle' | 'image' | 'quantity' | 'unitPrice' | 'interval'>;
  currency: string;
  sku?: string | null;
  /** For a narrow column: a small picture, and no sum. */
  compact?: boolean;
}

export function ItemLine({ item, currency, sku, compact }: ItemLineProps): ReactNode {
  const detail = [item.variantTitle, sku && `SKU ${sku}`].filter(Boolean).join(' · ');
  return (
    <div className={clsx('flex items-center text-sm', compact ? 'gap-3' : 'gap-4')}>
      <Thumbnail image={item.image} large={!compact} />
      <div className="min-w-0 flex-1">
        <p className={clsx(!compact && 'font-medium')}>{item.title}</p>
        {detail && !compact && <p className="text-muted">{detail}</p>}
        <p className="text-muted">
          {detail && compact && `${detail} · `}
          {item.quantity} ×{' '}
          <Price amount={item.unitPrice} currency={currency} interval={item.interval} />
        </p>
      </div>
      {!compact && (
        <p className="font-medium whitespace-nowrap tabular-nums max-[24rem]:hidden">
          {formatMoney(item.unitPrice * item.quantity, currency)}
        </p>
      )}
    </div>
  );
}
