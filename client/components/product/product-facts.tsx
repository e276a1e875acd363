import type { Product } from '@markethall/shared';
import { Handshake, Lock, MonitorSmartphone, Repeat, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { IncludedFiles } from './included-files';
import { Tags } from './tags';

const KINDS = {
  physical: { icon: Truck, text: 'Sent to you by' },
  digital: { icon: MonitorSmartphone, text: 'A digital product from' },
  service: { icon: Handshake, text: 'A service from' },
};

export function ProductFacts({ product }: { product: Product }): ReactNode {
  const { icon: KindIcon, text } = KINDS[product.kind];
  // The server has sanitised it. A wide table scrolls, so the keyboard must be able to reach it.
  const html = product.descriptionHtml.replaceAll('<table>', '<table tabindex="0">');
  return (
    <>
      {product.description && (
        <div className="mt-8 border-t pt-7">
          <h2 className="sr-only">Description</h2>
          <div className="prose-text" dangerouslySetInnerHTML={{ __html: html }} />
        </div>
      )}
      {product.files.length > 0 && (
        <IncludedFiles files={product.files} variants={product.variants} />
      )}
      {product.tags.length > 0 && <Tags tags={product.tags} />}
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
