import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';

export function OwnProductNotice({ productId }: { productId: string }): ReactNode {
  return (
    <Notice tone="info">
      This is your own product, so you cannot buy it.{' '}
      <Link href={`/seller/products/${productId}`}>Edit it</Link>
    </Notice>
  );
}
