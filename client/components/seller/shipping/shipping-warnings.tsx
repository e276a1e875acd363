import type { ShippingWarnings } from '@markethall/shared';
import { Truck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Callout } from '@/components/staff/dashboard/callout';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { useApi } from '@/lib/api/use-api';

function useShippingWarnings(): ShippingWarnings | undefined {
  return useApi('GET /sellers/:sellerId/shipping-rates/warnings', { params: useShopParams() }).data;
}

export function FreeShippingReminder(): ReactNode {
  const t = useTranslations('shipping.warnings');
  if (!useShippingWarnings()?.shipsFree) return null;
  return (
    <Callout icon={Truck} tone="warn" title={t('shipsFree')} text={t('shipsFreeText')}>
      <ButtonLink href="/seller/shipping" variant="secondary">
        {t('setUp')}
      </ButtonLink>
    </Callout>
  );
}

export function MissingWeights(): ReactNode {
  const t = useTranslations('shipping.warnings');
  const warnings = useShippingWarnings();
  if (!warnings?.countWithoutWeight) return null;
  const { productsWithoutWeight: named, countWithoutWeight: count } = warnings;
  return (
    <Notice tone="warn">
      {t('noWeight', { count })}
      <ul className="mt-2 space-y-1.5">
        {named.map(({ id, title }) => (
          <li key={id}>
            <Link href={`/seller/products/${id}`}>{title}</Link>
          </li>
        ))}
        {count > named.length && <li>{t('more', { count: count - named.length })}</li>}
      </ul>
    </Notice>
  );
}
