import type { ReactNode } from 'react';
import { EmbedFrame } from '@/components/storefront/embed/embed-frame';
import { AreaMessages } from '@/components/ui/site/area-messages';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import { decodeSegment, type PageProps, single } from '@/lib/urls';

export const generateMetadata = titleMetadata('checkout.title');

export default async function EmbedPage({
  params,
  searchParams,
}: PageProps<'product'>): Promise<ReactNode> {
  const [{ product }, query] = await Promise.all([params, searchParams]);
  return (
    <AreaMessages area="buyer">
      <EmbedFrame
        idOrSlug={decodeSegment(product)}
        apiKey={single(query.key) ?? ''}
        hostOrigin={single(query.origin) ?? ''}
        variantId={single(query.variant)}
        isButton={single(query.layout) === 'button'}
        theme={single(query.theme) === 'auto' ? 'auto' : 'light'}
      />
    </AreaMessages>
  );
}
