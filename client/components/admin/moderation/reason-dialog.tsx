import type { RelatedSuspension } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { TextAreaField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { readChoices } from './pause-choices';

interface ReasonDialogProps {
  /** The label of both the trigger and the submit button. */
  label: string;
  title: string;
  description: string;
  /** Who will see the reason. */
  audience?: 'seller' | 'user';
  save: (decision: RelatedSuspension & { reason: string }) => Promise<unknown>;
  /** Any choices about a shop. */
  children?: ReactNode;
}

export function ReasonDialog({
  label,
  audience = 'seller',
  children,
  ...dialog
}: ReasonDialogProps): ReactNode {
  const t = useTranslations('moderation.reason');
  const trigger = (
    <Button variant="secondary" size="sm">
      {label}
    </Button>
  );
  return (
    <FormDialog
      trigger={trigger}
      submitLabel={label}
      submitVariant="danger"
      read={(values) => ({ reason: values.required('reason'), ...readChoices(values) })}
      {...dialog}
    >
      <TextAreaField name="reason" label={t('label')} hint={t(`hint.${audience}`)} rows={3} />
      {children}
    </FormDialog>
  );
}
