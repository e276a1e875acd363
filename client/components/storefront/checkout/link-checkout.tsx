'use client';

import type { LinkOffer, Product } from '@markethall/shared';
import type { ReactNode } from 'react';
import { ProductOffer } from '@/components/storefront/product/product-offer';
import { useVariantChoice } from '@/components/storefront/product/variant-choice';
import { Card } from '@/components/ui/card';
import { callApi, createOnce } from '@/lib/api/browser';
import { authPath } from '@/lib/urls';
import { Checkout } from './checkout';
import type { SendCheckout } from './send-checkout';

const ROUTE = 'POST /pay/:linkCode/checkouts';

interface LinkCheckoutProps {
  linkCode: string;
  offer: LinkOffer;
  /** Null if the link sells a prepared cart. */
  product: Product | null;
}

export function LinkCheckout({ linkCode, offer, product }: LinkCheckoutProps): ReactNode {
  const choice = useVariantChoice(product?.variants ?? []);
  const send: SendCheckout = (body) => {
    const input = { params: { linkCode }, body };
    return body.dryRun ? callApi(ROUTE, input) : createOnce(ROUTE, input);
  };

  return (
    <Checkout
      items={offer.items ?? (choice ? [choice.item] : [])}
      couponCode={offer.couponCode ?? undefined}
      send={send}
      signInHref={authPath('/sign-in', `/pay/${linkCode}`)}
    >
      {product && choice && (
        <Card className="p-4 sm:p-6">
          <ProductOffer product={product} choice={choice} />
        </Card>
      )}
    </Checkout>
  );
}
