import { ShoppingBag } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/states';

export function EmptyCart(): ReactNode {
  const t = useTranslations('cart.empty');
  return (
    <Card>
      <EmptyState icon={ShoppingBag} title={t('title')} text={t('text')}>
        <ButtonLink href="/search">{t('browse')}</ButtonLink>
      </EmptyState>
    </Card>
  );
}
