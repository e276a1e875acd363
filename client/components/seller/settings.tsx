'use client';

import type { SellerChange } from '@markethall/shared';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { Async } from '@/components/ui/async';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { countryName } from '@/lib/words';
import { DirectPaymentsPanel } from './direct-payments';
import { ProfileFields, readProfile } from './profile-fields';
import { SELLER_STATUSES } from './seller-words';
import { useSeller, useShopParams } from './shop-context';
import { StripeDashboardButton } from './stripe-links';
import { StripeNeeds } from './stripe-needs';

export function ShopSettings(): ReactNode {
  const params = useShopParams();
  const seller = useSeller();
  const router = useRouter();
  const toast = useToast();

  async function save(body: SellerChange, message: string): Promise<void> {
    const saved = await callApi('PATCH /sellers/:sellerId', { params, body });
    await seller.mutate(saved, { revalidate: false });
    router.refresh();
    toast(message);
  }

  return (
    <div className="max-w-3xl space-y-6">
      <PageHeader title="Settings" />
      <Async of={seller}>
        {(shop) => (
          <>
            <Panel title="Profile" description="What buyers read about your shop.">
              <Form
                onSubmit={(read) => save(readProfile(read), 'Your shop’s profile is saved.')}
                className="space-y-5"
              >
                <ProfileFields profile={shop} />
                <FormError />
                <SubmitButton>Save profile</SubmitButton>
              </Form>
            </Panel>
            <Panel title="Payments" action={<Badge {...SELLER_STATUSES[shop.status]} />}>
              <StripeNeeds seller={shop} />
              <Facts
                facts={{
                  Country: countryName(shop.country),
                  'Payouts to your bank': shop.payoutsEnabled ? 'On' : 'Off',
                }}
              />
              <StripeDashboardButton seller={shop} />
            </Panel>
            <DirectPaymentsPanel
              seller={shop}
              save={(change) => save(change, 'The ways to pay are saved.')}
            />
          </>
        )}
      </Async>
    </div>
  );
}
