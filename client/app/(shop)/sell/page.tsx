import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Invitation } from '@/components/storefront/home/invitation';
import { SellingTerms } from '@/components/storefront/selling/selling-terms';
import { load, loadMarketplace } from '@/lib/api/server';
import { publicMetadata } from '@/lib/seo/metadata';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('selling');
  return publicMetadata({ title: t('title'), path: '/sell' });
}

export default async function SellPage(): Promise<ReactNode> {
  const [marketplace, plans] = await Promise.all([loadMarketplace(), load('GET /seller-plans')]);
  return (
    <div className="space-y-14">
      <Invitation marketplace={marketplace} isPageHeader />
      <SellingTerms plans={plans.data} />
    </div>
  );
}
