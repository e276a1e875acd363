'use client';

import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { finishSignIn } from '@/lib/api/auth';
import { CodeField } from './code-field';
import { StepLinks } from './step-links';

interface TotpStepProps {
  onSignedIn: () => Promise<void> | void;
  onBack: () => void;
}

export function TotpStep({ onSignedIn, onBack }: TotpStepProps): ReactNode {
  const t = useTranslations('security');
  const [isBackup, setIsBackup] = useState(false);

  async function submit(read: ReadField): Promise<void> {
    await finishSignIn(isBackup ? 'backup-code' : 'totp', read('code'));
    await onSignedIn();
  }

  return (
    <Form isDisposable key={String(isBackup)} onSubmit={submit} className="space-y-5">
      <p className="text-sm">{t(isBackup ? 'signIn.askBackup' : 'signIn.askTotp')}</p>
      {isBackup ? (
        <TextField
          name="code"
          label={t('fields.backupCode')}
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          autoFocus
        />
      ) : (
        <CodeField name="code" label={t('fields.appCode')} autoFocus />
      )}
      <FormError />
      <SubmitButton className="w-full">{t('signIn.continue')}</SubmitButton>
      <StepLinks onBack={onBack}>
        <Button variant="ghost" size="sm" onClick={() => setIsBackup(!isBackup)}>
          {t(isBackup ? 'signIn.useApp' : 'signIn.useBackup')}
        </Button>
      </StepLinks>
    </Form>
  );
}
