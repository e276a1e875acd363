'use client';

import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useEffect } from 'react';
import { useShopParams } from '@/components/seller/shop-context';
import { rememberShop } from '@/components/seller/shop-cookie';
import { useSite } from '@/components/site/site-context';
import { PageHeader } from '@/components/ui/page-header';
import { LoadingRows } from '@/components/ui/states';
import { Inbox } from './inbox';

export function ShopInbox({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('conversations');
  const { sellerId } = useShopParams();
  // A mail's link names its shop, which may not be the one that the dashboard last showed.
  const named = useSearchParams().get('shop');
  const otherShop = useSite().viewer.shops.find(({ id }) => id === named && id !== sellerId);

  useEffect(() => {
    if (!otherShop) return;
    rememberShop(otherShop.id);
    location.replace(location.pathname);
  }, [otherShop]);

  if (otherShop) return <LoadingRows />;
  return (
    <>
      <PageHeader title={t('title')} description={t('description.shop')} />
      <Inbox side="shop" sellerId={sellerId}>
        {children}
      </Inbox>
    </>
  );
}

export function OwnerInbox({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('conversations');
  return (
    <>
      <PageHeader title={t('title')} description={t('description.owner')} />
      <Inbox side="owner">{children}</Inbox>
    </>
  );
}
