import type { Cancellation, Subscription } from '@markethall/shared';
import type { ReactNode } from 'react';
import { ChoiceCards } from '@/components/dashboard/choices';
import { FormDialog } from '@/components/dashboard/form-dialog';
import { Notice } from '@/components/ui/notice';

const ENDINGS = {
  period_end: { label: 'At the period’s end', hint: 'It runs until then, and does not renew.' },
  now: { label: 'Now', hint: 'Access stops at once, and nothing is refunded.' },
};

interface CancelDialogProps {
  trigger: ReactNode;
  subscription: Pick<Subscription, 'cancelAt'>;
  description: string;
  cancel: (body: Cancellation) => Promise<unknown>;
}

/** One that is already set to end can only be ended sooner. */
export function CancelDialog({ subscription, cancel, ...dialog }: CancelDialogProps): ReactNode {
  const isEnding = subscription.cancelAt !== null;
  return (
    <FormDialog<Cancellation>
      {...dialog}
      title={isEnding ? 'End this subscription now?' : 'Cancel this subscription?'}
      submitLabel={isEnding ? 'End now' : 'Cancel subscription'}
      submitVariant="danger"
      closeLabel="Keep it"
      read={({ text }) => ({ at: isEnding || text('at') === 'now' ? 'now' : 'period_end' })}
      save={cancel}
    >
      {isEnding ? (
        <Notice tone="warn">{ENDINGS.now.hint}</Notice>
      ) : (
        <ChoiceCards name="at" label="When it ends" options={ENDINGS} initial="period_end" />
      )}
    </FormDialog>
  );
}
