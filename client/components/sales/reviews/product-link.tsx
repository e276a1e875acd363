import type { Reviewable } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Thumbnail } from '@/components/ui/responsive-image';

export function ProductLink({
  product,
  href,
}: {
  product: Reviewable['product'];
  href: string;
}): ReactNode {
  return (
    <Link
      href={href}
      className="flex w-fit min-w-0 items-center gap-3 rounded-lg text-sm font-medium hover:underline"
    >
      <Thumbnail image={product.image} />
      {product.title}
    </Link>
  );
}
