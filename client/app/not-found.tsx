import type { ReactNode } from 'react';
import { NotFoundMessage } from '@/components/site/not-found-message';
import { SiteFrame } from '@/components/site/site-frame';

export const metadata = { title: 'Page not found' };

export default function NotFound(): ReactNode {
  return (
    <SiteFrame>
      <NotFoundMessage />
    </SiteFrame>
  );
}
