import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { OpenShop } from '@/components/seller/open-shop';
import { SellerFrame } from '@/components/seller/seller-frame';
import { SHOP_COOKIE } from '@/components/seller/shop-cookie';
import { AreaMessages } from '@/components/site/area-messages';
import { SignedIn } from '@/components/site/signed-in';
import { SiteFrame } from '@/components/site/site-frame';
import { loadViewer } from '@/lib/api/server';

export default async function SellerLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const [{ shops }, jar] = await Promise.all([loadViewer(), cookies()]);
  const shop = shops.find(({ id }) => id === jar.get(SHOP_COOKIE)?.value) ?? shops[0];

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
