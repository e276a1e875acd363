import type { OrderItem } from '@markethall/shared';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Price } from '@/components/ui/price';
import { Thumbnail } from '@/components/ui/responsive-image';
import { useFormat } from '@/lib/i18n/format';

interface ItemLineProps {
  item: Pick<OrderItem, 'title' | 'variantTitle' | 'image' | 'quantity' | 'unitPrice' | 'interval'>;
  currency: string;
  sku?: string | null;
  note?: string;
  /** For narrow columns: uses a small image and omits the line total. */
  compact?: boolean;
}

export function ItemLine({ item, currency, sku, note, compact }: ItemLineProps): ReactNode {
  const t = useTranslations('orders.items');
  const format = useFormat();
  const detail = [item.variantTitle, sku && t('sku', { sku })].filter(Boolean).join(' · ');
  return (
    <div className={clsx('flex items-center text-sm', compact ? 'gap-3' : 'gap-4')}>
      <Thumbnail image={item.image} large={!compact} />
      <div className="min-w-0 flex-1">
        <p className={clsx(!compact && 'font-medium')}>{item.title}</p>
        {detail && !compact && <p className="text-muted">{detail}</p>}
        <p className="text-muted">
          {detail && compact && `${detail} · `}
          {format.number(item.quantity)} ×{' '}
          <Price amount={item.unitPrice} currency={currency} interval={item.interval} />
        </p>
        {note && <p className="text-[13px] font-medium">{note}</p>}
      </div>
      {!compact && (
        <p className="font-medium whitespace-nowrap tabular-nums max-[24rem]:hidden">
          {format.money(item.unitPrice * item.quantity, currency)}
        </p>
      )}
    </div>
  );
}
