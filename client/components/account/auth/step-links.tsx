import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';

interface StepLinksProps {
  onBack: () => void;
  children?: ReactNode;
}

/** The secondary actions under a sign-in step. */
export function StepLinks({ onBack, children }: StepLinksProps): ReactNode {
  const t = useTranslations('security.signIn');
  return (
    <div className="flex flex-wrap justify-center gap-2">
      {children}
      <Button variant="ghost" size="sm" onClick={onBack}>
        {t('back')}
      </Button>
    </div>
  );
}
