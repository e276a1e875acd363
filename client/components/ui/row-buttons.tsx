import { Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, type ButtonProps } from './button';
import { ConfirmDialog } from './confirm-dialog';

export function EditButton({ what, ...props }: ButtonProps & { what: string }): ReactNode {
  const t = useTranslations('dashboard.row');
  return (
    <Button variant="ghost" size="icon" aria-label={t('edit', { what })} {...props}>
      <Pencil />
    </Button>
  );
}

interface RemoveButtonProps {
  what: string;
  consequence: string;
  action: () => Promise<unknown>;
}

export function RemoveButton({ what, consequence, action }: RemoveButtonProps): ReactNode {
  const t = useTranslations('dashboard.row');
  return (
    <ConfirmDialog
      title={t('removeQuestion', { what })}
      description={consequence}
      confirmLabel={t('confirmRemove')}
      cancelLabel={t('keep')}
      action={action}
    >
      <Button variant="ghost" size="icon" aria-label={t('remove', { what })}>
        <Trash2 />
      </Button>
    </ConfirmDialog>
  );
}
