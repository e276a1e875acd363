import type { ReturnAction, ReturnStep } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, type ButtonLook } from '@/components/ui/button';
import { TextAreaField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';

interface MessageStepProps {
  action: ReturnAction;
  label: string;
  title: string;
  description: string;
  fieldLabel: string;
  look: ButtonLook;
  take: (step: ReturnStep) => Promise<unknown>;
}

/** A return action that includes a message to the other party. */
export function MessageStep({
  action,
  label,
  fieldLabel,
  look,
  take,
  ...words
}: MessageStepProps): ReactNode {
  const t = useTranslations('returns.steps');
  const needsReason = action === 'decline' || action === 'escalate';
  return (
    <FormDialog
      trigger={<Button {...look}>{label}</Button>}
      submitLabel={label}
      read={({ text, required }) => ({
        action,
        message: needsReason ? required('message', t('sayWhy')) : text('message'),
      })}
      save={take}
      {...words}
    >
      <TextAreaField name="message" label={fieldLabel} optional={!needsReason} maxLength={2000} />
    </FormDialog>
  );
}
