import type { ReactNode } from 'react';
import { OpenShop } from '@/components/seller/open-shop';
import { SellerFrame } from '@/components/seller/seller-frame';
import { AreaMessages } from '@/components/site/area-messages';
import { SignedIn } from '@/components/site/signed-in';
import { SiteFrame } from '@/components/site/site-frame';
import { loadViewer } from '@/lib/api/server';
import { loadPreference } from '@/lib/load-preference';

export default async function SellerLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const [{ shops }, picked] = await Promise.all([loadViewer(), loadPreference('shop')]);
  const shop = shops.find(({ id }) => id === picked) ?? shops[0];

  return (
    <AreaMessages area="staff">
      <SignedIn>
        {shop ? (
          <SellerFrame shop={shop}>{children}</SellerFrame>
        ) : (
          <SiteFrame>
            <OpenShop />
          </SiteFrame>
        )}
      </SignedIn>
    </AreaMessages>
  );
}
