import type { Product } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';

export function OwnProductNotice({
  product,
}: {
  product: Pick<Product, 'id' | 'shop'>;
}): ReactNode {
  const t = useTranslations('product');
  // This URL switches shops first, because the dashboard may be showing another of the user's
  // shops.
  const href = `/seller/go/${product.shop.id}/products/${product.id}`;
  return (
    <Notice tone="info">
      {t.rich('ownProduct', {
        link: (chunks) => <a href={href}>{chunks}</a>,
      })}
    </Notice>
  );
}
