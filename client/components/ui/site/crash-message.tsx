'use client';

import { CloudOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, buttonClass } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';

/** Does not depend on any layout, because a layout may be what crashed. */
export function CrashMessage({ retry }: { retry: () => void }): ReactNode {
  const t = useTranslations('site.crash');
  return (
    <main id="content">
      <EmptyState wholePage icon={CloudOff} tone="bad" title={t('title')} text={t('text')}>
        <Button onClick={retry}>{t('retry')}</Button>
        <a href="/" className={buttonClass({ variant: 'secondary' })}>
          {t('home')}
        </a>
      </EmptyState>
    </main>
  );
}
