import type { LowStock, Page } from '@markethall/shared';
import { PackageMinus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { MAX_COUNTED, WaitingCard } from '@/components/staff/dashboard/waiting-card';
import { Async } from '@/components/ui/async';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Thumbnail } from '@/components/ui/responsive-image';
import { TitleCell } from '@/components/ui/table';
import { type Loaded, useApi } from '@/lib/api/use-api';

const MAX_SHOWN = 5;
const ALL_LOW = '/seller/products?stock=low';

function useLowStock(): Loaded<Page<LowStock>> {
  return useApi('GET /sellers/:sellerId/low-stock', {
    params: useShopParams(),
    query: { limit: MAX_COUNTED },
  });
}

export function WaitingStock(): ReactNode {
  const t = useTranslations('products.lowStock');
  return (
    <WaitingCard
      page={useLowStock().data}

      href={ALL_LOW}
      icon={PackageMinus}
      title={(count) => t('waiting', { count })}
      advice={t('advice')}
    />
  );
}

/** Lists the variants with the lowest stock. It renders nothing if none are low. */
export function LowStockPanel(): ReactNode {
  const t = useTranslations('products.lowStock');
  const low = useLowStock();
  if (!low.error && !low.data?.data.length) return null;

  return (
    <Panel
      title={t('title')}
      action={
        <ButtonLink href={ALL_LOW} variant="secondary" size="sm">
          {t('all')}
        </ButtonLink>
      }
      flush
    >
      <Async of={low}>
        {({ data }) => (
          <ul aria-label={t('title')} className="divide-y">
            {data.slice(0, MAX_SHOWN).map((variant) => (
              <LowVariant key={variant.variantId} {...variant} />
            ))}
          </ul>
        )}
      </Async>
    </Panel>
  );
}

function LowVariant({ productId, title, variantTitle, sku, image, stock }: LowStock): ReactNode {
  const t = useTranslations('products.lowStock');
  return (
    <li className="relative flex items-center justify-between gap-4 px-4 py-3 text-sm last:rounded-b-2xl hover:bg-sunken/50 sm:px-6">
      <TitleCell
        media={<Thumbnail image={image} />}
        title={
          <Link href={`/seller/products/${productId}`} className="stretched">
            {title}
          </Link>
        }
        detail={[variantTitle, sku].filter(Boolean).join(' · ')}
      />
      {stock > 0 ? (
        <Badge label={t('left', { count: stock })} tone="warn" />
      ) : (
        <Badge label={t('soldOut')} tone="bad" />
      )}
    </li>
  );
}
