import type { Address } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PostalAddress } from '@/components/sales/orders/postal-address';

export function ReturnAddress({ address }: { address: Address }): ReactNode {
  const t = useTranslations('returns.address');
  return (
    <div className="rounded-xl bg-sunken px-4 py-3 text-sm leading-relaxed">
      <p className="font-medium">{t('title')}</p>
      <PostalAddress address={address} />
    </div>
  );
}
