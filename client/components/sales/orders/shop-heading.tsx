import type { ShopName } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Avatar } from '@/components/ui/avatar';
import { Link } from '@/components/ui/link';

/** The header of a card that lists one shop's items. */
export function ShopHeading({
  shop,
  children,
}: {
  shop: ShopName;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="flex items-center gap-3 border-b px-4 py-3.5 sm:px-6">
      <Avatar name={shop.name} />
      <h2 className="min-w-0 flex-1 font-semibold tracking-tight">
        <Link href={`/shops/${shop.slug}`} className="rounded-sm hover:underline">
          {shop.name}
        </Link>
      </h2>
      {children}
    </div>
  );
}
