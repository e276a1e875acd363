import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Identity } from '@/components/dashboard/identity';
import { useSite } from '@/components/site/site-context';
import { Select } from '@/components/ui/controls';
import { useShop } from './shop-context';
import { rememberShop } from './shop-cookie';

export function ShopSwitcher(): ReactNode {
  const t = useTranslations('seller.nav');
  const shop = useShop();
  const { shops } = useSite().viewer;
  if (shops.length < 2) return <Identity name={shop.name} area={t('area')} />;
  return (
    <Select
      aria-label={t('shop')}
      className="m-2 lg:mx-0 lg:mb-4"
      options={Object.fromEntries(shops.map(({ id, name }) => [id, name]))}
      defaultValue={shop.id}
      onChange={(event) => {
        rememberShop(event.target.value);
        location.assign('/seller');
      }}
    />
  );
}
