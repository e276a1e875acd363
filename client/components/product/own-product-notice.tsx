import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';

export function OwnProductNotice({ productId }: { productId: string }): ReactNode {
  const t = useTranslations('product');
  return (
    <Notice tone="info">
      {t.rich('ownProduct', {
        link: (words) => <Link href={`/seller/products/${productId}`}>{words}</Link>,
      })}
    </Notice>
  );
}
