import type { Cancellation, Subscription } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ChoiceCards } from '@/components/ui/choices';
import { FormDialog } from '@/components/ui/form-dialog';
import { Notice } from '@/components/ui/notice';
import { useFormat } from '@/lib/i18n/format';

interface CancelDialogProps {
  trigger: ReactNode;
  subscription: Pick<Subscription, 'cancelAt' | 'credit' | 'currency'>;
  description: string;
  /** Says what becomes of the subscription's credit, if it has any. */
  creditNote: (credit: string) => string;
  cancel: (body: Cancellation) => Promise<unknown>;
}

/** A subscription that is already set to end can only be ended immediately. */
export function CancelDialog({
  subscription,
  creditNote,
  cancel,
  ...dialog
}: CancelDialogProps): ReactNode {
  const t = useTranslations('subscriptions.cancel');
  const { money } = useFormat();
  const { credit, currency } = subscription;
  const isEnding = subscription.cancelAt !== null;
  const endings = {
    period_end: { label: t('periodEnd'), hint: t('periodEndHint') },
    now: { label: t('now'), hint: t('nowHint') },
  };

  return (
    <FormDialog<Cancellation>
      {...dialog}
      title={isEnding ? t('endTitle') : t('title')}
      submitLabel={isEnding ? t('endSubmit') : t('submit')}
      submitVariant="danger"
      closeLabel={t('keep')}
      read={({ text }) => ({ at: isEnding || text('at') === 'now' ? 'now' : 'period_end' })}
      save={cancel}
    >
      {isEnding ? (
        <Notice tone="warn">{endings.now.hint}</Notice>
      ) : (
        <ChoiceCards name="at" label={t('when')} options={endings} initial="period_end" />
      )}
      {credit > 0 && <Notice tone="warn">{creditNote(money(credit, currency))}</Notice>}
    </FormDialog>
  );
}
