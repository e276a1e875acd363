import { notFound, redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { PageTitle } from '@/components/ui/page-title';
import { CheckoutForm } from '@/components/checkout/checkout-form';
import { CheckoutSummary } from '@/components/checkout/checkout-summary';
import { OwnProductNotice } from '@/components/product/own-product-notice';
import { Notice } from '@/components/ui/notice';
import { BackLink } from '@/components/ui/page-header';
import { load, loadViewer, orNotFound } from '@/lib/api/server';
import { buyableQuantity, isOwnShop, isSoldOut } from '@/lib/buying';
import { authPath, type PageProps, single, withQuery } from '@/lib/urls';

export const metadata = { title: 'Checkout', robots: 'noindex' };

export default async function CheckoutPage({ searchParams }: PageProps): Promise<ReactNode> {
  const params = await searchParams;
  const idOrSlug = single(params.product) ?? redirect('/search');
  const [viewer, product] = await Promise.all([
    loadViewer(),
    load('GET /products/:idOrSlug', { params: { idOrSlug } }).catch(orNotFound),
  ]);
  const variantId = single(params.variant) ?? product.variants[0]?.id;
  const variant = product.variants.find(({ id }) => id === variantId) ?? notFound();
  const quantity = buyableQuantity(single(params.quantity), variant);
  const here = withQuery('/checkout', params);
  if (variant.interval && !viewer.user) redirect(authPath('/sign-in', here));

  const obstacle = isOwnShop(viewer, product.shop) ? (
    <OwnProductNotice productId={product.id} />
  ) : (
    isSoldOut(variant) && <Notice tone="warn">This is sold out.</Notice>
  );

  return (
    <div className="mx-auto max-w-5xl">
      <BackLink href={`/products/${product.slug}`}>Back to the product</BackLink>
      <PageTitle>Checkout</PageTitle>
      <div className="mt-7 grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem] lg:gap-8">
        <div className="top-24 space-y-3 lg:sticky lg:order-last">
          <CheckoutSummary product={product} variant={variant} quantity={quantity} />
          {quantity < Math.trunc(Number(params.quantity)) && !obstacle && (
            <Notice tone="warn">Only {quantity} can be bought, so the quantity was lowered.</Notice>
          )}
        </div>
        {obstacle || (
          <CheckoutForm
            items={[{ variantId: variant.id, quantity }]}
            needsAddress={product.kind === 'physical'}
            isFree={variant.price === 0 && !variant.interval}
            signInHref={authPath('/sign-in', here)}
          />
        )}
      </div>
    </div>
  );
}
