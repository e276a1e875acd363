import type { ReactNode } from 'react';
import { NotFoundMessage } from '@/components/site/not-found-message';
import { SiteFrame } from '@/components/site/site-frame';
import { titled } from '@/lib/i18n/titled';

export const generateMetadata = titled('site.notFound.pageTitle');

export default function NotFound(): ReactNode {
  return (
    <SiteFrame>
      <NotFoundMessage />
    </SiteFrame>
  );
}
