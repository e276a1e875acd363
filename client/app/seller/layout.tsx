import type { Membership } from '@markethall/shared';
import { hasRole } from '@markethall/shared/constants';
import type { ReactNode } from 'react';
import { SellerFrame } from '@/components/seller/dashboard/seller-frame';
import { OpenShop } from '@/components/seller/onboarding/open-shop';
import { SiteFrame } from '@/components/storefront/layout/site-frame';
import { AreaMessages } from '@/components/ui/site/area-messages';
import { SignedIn } from '@/components/ui/site/signed-in';
import { load, loadViewer } from '@/lib/api/server';
import { loadPreference } from '@/lib/load-preference';

async function hasPlans({ id: sellerId, role }: Membership): Promise<boolean> {
  if (!hasRole(role, 'manager')) return false;
  const { plans, hasBillingHistory } = await load('GET /sellers/:sellerId/plan', {
    params: { sellerId },
  });
  return plans.length > 0 || hasBillingHistory;
}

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
          <SellerFrame shop={shop} hasPlans={await hasPlans(shop)}>
            {children}
          </SellerFrame>
        ) : (
          <SiteFrame>
            <OpenShop />
          </SiteFrame>
        )}
      </SignedIn>
    </AreaMessages>
  );
}
