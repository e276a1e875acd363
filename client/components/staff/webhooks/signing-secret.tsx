import type { SecretRotation } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ShownOnce } from '@/components/staff/dashboard/shown-once';
import { Button } from '@/components/ui/button';
import { ChoiceCards } from '@/components/ui/choices';
import { FormDialog } from '@/components/ui/form-dialog';

export function SigningSecret({ secret }: { secret: string }): ReactNode {
  const t = useTranslations('webhooks.secret');
  return (
    <ShownOnce label={t('label')} text={secret}>
      {t('shownOnce')}
    </ShownOnce>
  );
}

export function RotateDialog({
  rotate,
}: {
  rotate: (body: SecretRotation) => Promise<void>;
}): ReactNode {
  const t = useTranslations('webhooks.secret');
  return (
    <FormDialog
      trigger={
        <Button variant="secondary" size="sm">
          {t('rotate')}
        </Button>
      }
      title={t('rotate')}
      description={t('rotateText')}
      submitLabel={t('confirm')}
      read={({ text }) => ({ overlapHours: text('overlap') === 'none' ? 0 : 24 })}
      save={rotate}
    >
      <ChoiceCards<'day' | 'none'>
        name="overlap"
        label={t('oldOne')}
        initial="day"
        options={{
          day: { label: t('day'), hint: t('dayHint') },
          none: { label: t('now'), hint: t('nowHint') },
        }}
      />
    </FormDialog>
  );
}
