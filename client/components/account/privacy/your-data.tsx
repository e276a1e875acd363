'use client';

import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Panel } from '@/components/ui/card';
import { callApi } from '@/lib/api/browser';
import { DeleteAccount } from './delete-account';

/** Uses an API call because a plain link could not prompt for a recent sign-in and retry. */
async function downloadData(): Promise<void> {
  const all = await callApi('GET /me/data');
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([JSON.stringify(all, null, 2)], { type: 'application/json' }),
  );
  link.download = `${location.hostname}-${all.exportedAt.slice(0, 10)}.json`;
  link.click();
  URL.revokeObjectURL(link.href);
}

export function YourData(): ReactNode {
  const t = useTranslations('privacy.export');
  return (
    <div className="space-y-6">
      <Panel title={t('title')} description={t('text')}>
        <ActionButton variant="secondary" action={downloadData}>
          <Download /> {t('download')}
        </ActionButton>
      </Panel>
      <DeleteAccount />
    </div>
  );
}
