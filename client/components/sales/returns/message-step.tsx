import type { ReturnStep } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, type ButtonStyle } from '@/components/ui/button';
import { TextAreaField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';

interface MessageStepProps {
  action: ReturnStep['action'];
  label: string;
  title: string;
  description: string;
  fieldLabel: string;
  buttonStyle: ButtonStyle;
  take: (step: ReturnStep) => Promise<unknown>;
}

/** A return action that includes a message to the other party. */
export function MessageStep({
  action,
  label,
  fieldLabel,
  buttonStyle,
  take,
  ...dialog
}: MessageStepProps): ReactNode {
  const t = useTranslations('returns.steps');
  const needsReason = action === 'decline' || action === 'escalate';
  return (
    <FormDialog
      trigger={<Button {...buttonStyle}>{label}</Button>}
      submitLabel={label}
      read={({ text, required }) => ({
        action,
        message: needsReason ? required('message', t('reasonRequired')) : text('message'),
      })}
      save={take}
      {...dialog}
    >
      <TextAreaField name="message" label={fieldLabel} optional={!needsReason} maxLength={2000} />
    </FormDialog>
  );
}
