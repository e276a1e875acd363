'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { useToast } from '@/components/ui/toast';
import { sendSignInCode, type SignInResult, signInWithCode } from '@/lib/api/auth';
import { CodeField } from './code-field';
import { StepLinks } from './step-links';

interface CodeStepProps {
  email: string;
  isKnown: boolean;
  onDone: (result: SignInResult) => Promise<void>;
  onBack: () => void;
}

export function CodeStep({ email, isKnown, onDone, onBack }: CodeStepProps): ReactNode {
  const t = useTranslations('security');
  const toast = useToast();

  async function submit(read: ReadField): Promise<void> {
    await onDone(await signInWithCode(email, read('otp')));
  }

  async function resend(): Promise<void> {
    await sendSignInCode(email);
    toast(t('signIn.resent'));
  }

  return (
    <Form isDisposable onSubmit={submit} className="space-y-5">
      <p className="text-sm wrap-anywhere">
        {t(isKnown ? 'signIn.codeSent' : 'signIn.codeMaybeSent', { email })}
      </p>
      <CodeField name="otp" label={t('fields.mailedCode')} autoFocus />
      <FormError />
      <SubmitButton className="w-full">{t('signIn.continue')}</SubmitButton>
      <StepLinks onBack={onBack}>
        <ActionButton variant="ghost" size="sm" action={resend}>
          {t('signIn.resend')}
        </ActionButton>
      </StepLinks>
    </Form>
  );
}
