import type { LinkOffer, Product } from '@markethall/shared';
import { Link2Off } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { LinkCheckout } from '@/components/storefront/checkout/link-checkout';
import { ButtonLink } from '@/components/ui/button';
import { PageTitle } from '@/components/ui/page-title';
import { EmptyState } from '@/components/ui/states';
import { hasStatus, messageOf } from '@/lib/api/errors';
import { load, orNotFound } from '@/lib/api/server';
import { titled } from '@/lib/i18n/titled';
import type { PageProps } from '@/lib/urls';

export const generateMetadata = titled('checkout.title');

export default async function PayPage({ params }: PageProps<'code'>): Promise<ReactNode> {
  const [t, { code }] = await Promise.all([getTranslations('checkout.link'), params]);
  const found = await loadLink(code, t('notOnSale'));
  if ('refusal' in found) {
    return (
      <EmptyState wholePage icon={Link2Off} tone="neutral" title={t('closed')} text={found.refusal}>
        <ButtonLink href="/search" variant="secondary">
          {t('browse')}
        </ButtonLink>
      </EmptyState>
    );
  }
  return (
    <div className="mx-auto max-w-5xl space-y-7">
      <PageTitle>{t('title', { shop: found.offer.shop.name })}</PageTitle>
      <LinkCheckout linkCode={code} {...found} />
    </div>
  );
}

async function loadLink(
  linkCode: string,
  notOnSale: string,
): Promise<{ offer: LinkOffer; product: Product | null } | { refusal: string }> {
  let offer: LinkOffer | undefined;
  try {
    offer = await load('GET /pay/:linkCode', { params: { linkCode } });
    const idOrSlug = offer.productId;
    const product = idOrSlug
      ? await load('GET /products/:idOrSlug', { params: { idOrSlug } })
      : null;
    return { offer, product };
  } catch (error) {
    if (hasStatus(error, 409, 410)) return { refusal: messageOf(error) };
    return offer && hasStatus(error, 404) ? { refusal: notOnSale } : orNotFound(error);
  }
}
