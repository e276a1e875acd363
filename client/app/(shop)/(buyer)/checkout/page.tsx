import { getTranslations } from 'next-intl/server';
import { notFound, redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Checkout } from '@/components/storefront/checkout/checkout';
import type { CheckoutProps } from '@/components/storefront/checkout/checkout-form';
import { BackLink } from '@/components/ui/page-header';
import { PageTitle } from '@/components/ui/page-title';
import { load, loadViewer, orNotFound } from '@/lib/api/server';
import { buyableQuantity } from '@/lib/buying';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import { authPath, type PageProps, type SearchParams, single, withQuery } from '@/lib/urls';

export const generateMetadata = titleMetadata('checkout.title');

type Source = Pick<CheckoutProps, 'items'> & Required<Pick<CheckoutProps, 'back'>>;

export default async function CheckoutPage({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations('checkout');
  const params = await searchParams;
  const signInHref = authPath('/sign-in', withQuery('/checkout', params));
  const idOrSlug = single(params.product);
  const source: Source = idOrSlug
    ? await loadProduct(idOrSlug, params, signInHref)
    : { back: { href: '/cart', label: t('backToCart') } };

  return (
    <div className="mx-auto max-w-5xl">
      <BackLink href={source.back.href}>{source.back.label}</BackLink>
      <PageTitle>{t('title')}</PageTitle>
      <div className="mt-7">
        <Checkout {...source} signInHref={signInHref} />
      </div>
    </div>
  );
}

async function loadProduct(
  idOrSlug: string,
  params: SearchParams,
  signInHref: string,
): Promise<Source> {
  const [t, viewer, product] = await Promise.all([
    getTranslations('checkout'),
    loadViewer(),
    load('GET /products/:idOrSlug', { params: { idOrSlug } }).catch(orNotFound),
  ]);
  const variantId = single(params.variant) ?? product.variants[0]?.id;
  const variant = product.variants.find(({ id }) => id === variantId) ?? notFound();
  if (variant.interval && !viewer.user) redirect(signInHref);

  // Leave the stock check to the quote, which counts what this buyer's previous attempt has
  // reserved.
  const quantity = buyableQuantity(single(params.quantity), { ...variant, stock: null });
  return {
    items: [{ variantId: variant.id, quantity }],
    back: { href: `/products/${product.slug}`, label: t('backToProduct') },
  };
}
