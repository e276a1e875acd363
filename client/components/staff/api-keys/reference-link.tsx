import { BookOpen } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button';

export function ReferenceLink(): ReactNode {
  const t = useTranslations('apiKeys');
  return (
    <a href="/api/reference" target="_blank" className={buttonClass({ variant: 'secondary' })}>
      <BookOpen /> {t('reference')}
    </a>
  );
}
