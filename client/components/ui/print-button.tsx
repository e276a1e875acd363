'use client';

import { Printer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useHydrated } from '@/lib/use-hydrated';
import { Button } from './button';

export function PrintButton(): ReactNode {
  const t = useTranslations('ui');
  return (
    <Button variant="secondary" disabled={!useHydrated()} onClick={() => print()}>
      <Printer /> {t('print')}
    </Button>
  );
}
