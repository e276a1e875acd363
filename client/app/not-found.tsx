import type { ReactNode } from 'react';
import { SiteFrame } from '@/components/storefront/layout/site-frame';
import { NotFoundMessage } from '@/components/ui/site/not-found-message';
import { titleMetadata } from '@/lib/i18n/title-metadata';

export const generateMetadata = titleMetadata('site.notFound.pageTitle');

export default function NotFound(): ReactNode {
  return (
    <SiteFrame>
      <NotFoundMessage />
    </SiteFrame>
  );
}
