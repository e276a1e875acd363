'use client';

import { Link2Off, ShoppingBag } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useCart } from '@/components/storefront/cart/cart-context';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { useRunOnLoad } from './use-run-on-load';

export function RestoreCart({ token }: { token: string }): ReactNode {
  const t = useTranslations('reminders.restore');
  const { reload } = useCart();
  const router = useRouter();
  const toast = useToast();

  const failure = useRunOnLoad(async () => {
    const { gone } = await callApi('POST /cart/restore', { body: { token } });
    await reload();
    if (gone > 0) toast(t('gone', { gone }));
    router.replace('/cart');
  });

  if (!failure) return <EmptyState wholePage icon={ShoppingBag} title={t('title')} />;
  return (
    <EmptyState wholePage icon={Link2Off} tone="neutral" title={t('failed')} text={failure}>
      <ButtonLink href="/cart">{t('toCart')}</ButtonLink>
    </EmptyState>
  );
}
