'use client';

import type { NewReport } from '@markethall/shared';
import { Flag } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useRouter } from 'next/navigation';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { useSite } from '@/components/ui/site/site-context';
import { authPath } from '@/lib/urls';
import { useHydrated } from '@/lib/use-hydrated';

// Loaded on demand, because few visitors ever open it.
const ReportDialog = dynamic(
  () => import('./report-dialog').then((module) => module.ReportDialog),
  { ssr: false },
);

export function ReportButton({ kind, id }: Pick<NewReport, 'kind' | 'id'>): ReactNode {
  const t = useTranslations('reportContent');
  const isSignedIn = useSite().viewer.user !== null;
  const router = useRouter();
  const button = useRef<HTMLButtonElement>(null);
  const [isOpen, setIsOpen] = useState(false);

  function start(): void {
    if (isSignedIn) setIsOpen(true);
    else router.push(authPath('/sign-in', location.pathname + location.search));
  }

  return (
    <>
      <Button
        ref={button}
        variant="ghost"
        size="sm"
        aria-label={t(`title.${kind}`)}
        disabled={!useHydrated()}
        onClick={start}
      >
        <Flag /> {t('report')}
      </Button>
      {isOpen && (
        <ReportDialog kind={kind} id={id} opener={button} onClose={() => setIsOpen(false)} />
      )}
    </>
  );
}
