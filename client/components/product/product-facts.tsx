import type { Product } from '@markethall/shared';
import { Handshake, Lock, MonitorSmartphone, Repeat, Truck } from 'lucide-react';
import type { ReactNode } from 'react';

const KINDS = {
  physical: { icon: Truck, text: 'Sent to you by' },
  digital: { icon: MonitorSmartphone, text: 'A digital product from' },
  service: { icon: Handshake, text: 'A service from' },
};

export function ProductFacts({ product }: { product: Product }): ReactNode {
  const { icon: KindIcon, text } = KINDS[product.kind];
  return (
    <>
      {product.description && (
        <div className="mt-8 border-t pt-7">
          <h2 className="sr-only">Description</h2>
          <p className="leading-relaxed whitespace-pre-line">{product.description}</p>
        </div>
      )}
      <ul className="mt-7 space-y-3 border-t pt-7 text-sm text-muted *:flex *:gap-3 [&_svg]:size-[18px] [&_svg]:text-accent">
        <li>
          <KindIcon /> {text} {product.shop.name}
        </li>
        {product.variants.some(({ interval }) => interval) && (
          <li>
            <Repeat /> A subscription renews until you cancel it from your account
          </li>
        )}
        <li>
          <Lock /> You pay on Stripe’s page, and the shop never sees your card number
        </li>
      </ul>
    </>
  );
}
