import type { LinkOffer, Product } from '@markethall/shared';
import { Link2Off } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { LinkCheckout } from '@/components/storefront/checkout/link-checkout';
import { ButtonLink } from '@/components/ui/button';
import { PageTitle } from '@/components/ui/page-title';
import { EmptyState } from '@/components/ui/states';
import { hasStatus, messageOf } from '@/lib/api/errors';
import { loadProductToBuy } from '@/lib/api/load-product';
import { load, orNotFound } from '@/lib/api/server';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import type { PageProps } from '@/lib/urls';

export const generateMetadata = titleMetadata('checkout.title');

export default async function PayPage({ params }: PageProps<'code'>): Promise<ReactNode> {
  const [t, { code }] = await Promise.all([getTranslations('checkout.link'), params]);
  const found = await loadLink(code, t('notOnSale'));
  if ('unavailableReason' in found) {
    return (
      <EmptyState
        wholePage
        icon={Link2Off}
        tone="neutral"
        title={t('closed')}
        text={found.unavailableReason}
      >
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
): Promise<{ offer: LinkOffer; product: Product | null } | { unavailableReason: string }> {
  let offer: LinkOffer | undefined;
  try {
    offer = await load('GET /pay/:linkCode', { params: { linkCode } });
    const idOrSlug = offer.productId;
    const product = idOrSlug ? await loadProductToBuy(idOrSlug) : null;
    return { offer, product };
  } catch (error) {
    if (hasStatus(error, 409, 410)) return { unavailableReason: messageOf(error) };
    return offer && hasStatus(error, 404) ? { unavailableReason: notOnSale } : orNotFound(error);
  }
}
