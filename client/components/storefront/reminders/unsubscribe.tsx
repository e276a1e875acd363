'use client';

import { Bell, BellOff, Link2Off } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { EmptyState } from '@/components/ui/states';
import { callApi } from '@/lib/api/browser';
import { useRunOnLoad } from './use-run-on-load';

export function Unsubscribe({ token }: { token: string }): ReactNode {
  const t = useTranslations('reminders.unsubscribe');
  const [getsReminders, setGetsReminders] = useState<boolean>();

  async function choose(wish: 'unsubscribe' | 'resubscribe'): Promise<void> {
    const response = await callApi(`POST /cart-reminders/${wish}`, { query: { token } });
    setGetsReminders(response.getsReminders);
  }
  const failure = useRunOnLoad(() => choose('unsubscribe'));

  if (failure) {
    return (
      <EmptyState wholePage icon={Link2Off} tone="neutral" title={t('failed')} text={failure} />
    );
  }
  if (getsReminders === undefined)
    return <EmptyState wholePage icon={BellOff} title={t('title')} />;

  const state = getsReminders ? 'on' : 'off';
  return (
    <EmptyState
      wholePage
      icon={getsReminders ? Bell : BellOff}
      title={t(`${state}.title`)}
      text={t(`${state}.text`)}
    >
      <ActionButton
        variant="secondary"
        action={() => choose(getsReminders ? 'unsubscribe' : 'resubscribe')}
      >
        {t(`${state}.change`)}
      </ActionButton>
    </EmptyState>
  );
}
