import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';

interface StepLinksProps {
  onBack: () => void;
  children?: ReactNode;
}

/** The quiet ways out of a step of signing in. */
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
