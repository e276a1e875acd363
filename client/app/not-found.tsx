import type { ReactNode } from 'react';
import { SiteFrame } from '@/components/storefront/layout/site-frame';
import { NotFoundMessage } from '@/components/ui/site/not-found-message';
import { titled } from '@/lib/i18n/titled';

export const generateMetadata = titled('site.notFound.pageTitle');

export default function NotFound(): ReactNode {
  return (
    <SiteFrame>
      <NotFoundMessage />
    </SiteFrame>
  );
}
