import type { ReactNode } from 'react';
import { SellerFrame } from '@/components/seller/dashboard/seller-frame';
import { OpenShop } from '@/components/seller/onboarding/open-shop';
import { SiteFrame } from '@/components/storefront/layout/site-frame';
import { AreaMessages } from '@/components/ui/site/area-messages';
import { SignedIn } from '@/components/ui/site/signed-in';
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
