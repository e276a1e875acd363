import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { ChoiceCards } from '@/components/ui/choices';
import { dateTag } from '@/components/ui/date-tag';
import { FormDialog } from '@/components/ui/form-dialog';
import { callApi } from '@/lib/api/browser';
import { useFormat } from '@/lib/i18n/format';
import type { SubscriptionProps } from './change-plan';

export function PauseActions({ subscription, saved }: SubscriptionProps): ReactNode {
  const t = useTranslations('subscriptions.pause');
  const { id, pausedAt, skippedRenewalAt, renewalsPaused, isPeriodSkipped } = subscription;

  async function resume(): Promise<void> {
    await callApi('DELETE /subscriptions/:subscriptionId/pause', {
      params: { subscriptionId: id },
    });
    await saved(t('resumed'));
  }

  if (renewalsPaused) return null;
  if (pausedAt ?? skippedRenewalAt) {
    return (
      <ActionButton size="sm" action={resume}>
        {pausedAt ? t('resume') : t('undoSkip')}
      </ActionButton>
    );
  }
  return (
    <>
      {isPeriodSkipped && <RestartDialog subscription={subscription} saved={saved} />}
      <PauseDialog subscription={subscription} saved={saved} />
    </>
  );
}

function PauseDialog({ subscription, saved }: SubscriptionProps): ReactNode {
  const t = useTranslations('subscriptions.pause');
  const { id, isPhysical, currentPeriodEnd } = subscription;
  const options = {
    skip: { label: t('skip', { isPhysical: String(isPhysical) }), hint: t('skipHint') },
    pause: { label: t('pause'), hint: t('pauseHint') },
  };

  async function save(action: keyof typeof options): Promise<void> {
    await callApi(`POST /subscriptions/:subscriptionId/${action}`, {
      params: { subscriptionId: id },
    });
    await saved(action === 'skip' ? t('skipped') : t('paused'));
  }

  return (
    <FormDialog<keyof typeof options>
      trigger={
        <Button variant="secondary" size="sm">
          {t('open')}
        </Button>
      }
      title={t('title')}
      description={t('description')}
      submitLabel={t('submit')}
      read={({ text }) => (text('action') === 'pause' ? 'pause' : 'skip')}
      save={save}
    >
      <p className="text-sm">{t.rich('next', dateTag(currentPeriodEnd))}</p>
      <ChoiceCards name="action" label={t('what')} options={options} initial="skip" />
    </FormDialog>
  );
}

function RestartDialog({ subscription, saved }: SubscriptionProps): ReactNode {
  const t = useTranslations('subscriptions.pause');
  const { money } = useFormat();
  const { id, amount, amountOwed, currency } = subscription;

  async function restart(): Promise<void> {
    await callApi('POST /subscriptions/:subscriptionId/restart', {
      params: { subscriptionId: id },
    });
    await saved(t('restarted'));
  }

  return (
    <FormDialog
      trigger={
        <Button variant="secondary" size="sm">
          {t('restart')}
        </Button>
      }
      title={t('restartTitle')}
      description={t('restartText', { amount: money(amount + amountOwed, currency) })}
      submitLabel={t('restart')}
      read={() => undefined}
      save={restart}
    />
  );
}
