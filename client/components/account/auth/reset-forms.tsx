'use client';

import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { buttonClass } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { callAuth } from '@/lib/api/call-auth';
import { NewPasswordField } from './new-password-field';

export function ForgotPasswordForm(): ReactNode {
  const t = useTranslations('auth.forgot');
  const label = useTranslations('security.fields');
  const [sentTo, setSentTo] = useState<string>();

  async function submit(read: ReadField): Promise<void> {
    const email = read('email').trim();
    setSentTo(undefined);
    await callAuth('request-password-reset', { email });
    setSentTo(email);
  }

  return (
    <Form isDisposable onSubmit={submit} className="space-y-5">
      <TextField name="email" label={label('email')} type="email" autoComplete="username" />
      <FormError />
      <SubmitButton size="lg" className="w-full">
        {t('submit')}
      </SubmitButton>
      <div role="status" className="wrap-anywhere">
        {sentTo && <Notice tone="good">{t('sent', { email: sentTo })}</Notice>}
      </div>
    </Form>
  );
}

export function ResetPasswordForm({ token }: { token: string }): ReactNode {
  const t = useTranslations('auth');
  const [isDone, setIsDone] = useState(false);

  async function submit(read: ReadField): Promise<void> {
    await callAuth('reset-password', { token, newPassword: read('newPassword') });
    setIsDone(true);
  }

  if (isDone) {
    return (
      <div role="status" className="space-y-5">
        <Notice tone="good">{t('reset.done')}</Notice>
        {/* Uses a full page load, because the reset may have signed this browser out. */}
        <a href="/sign-in" className={buttonClass({ size: 'lg', className: 'w-full' })}>
          {t('signIn.title')}
        </a>
      </div>
    );
  }
  return (
    <Form isDisposable onSubmit={submit} className="space-y-5">
      <NewPasswordField name="newPassword" label={t('fields.newPassword')} />
      <FormError />
      <SubmitButton size="lg" className="w-full">
        {t('reset.submit')}
      </SubmitButton>
    </Form>
  );
}
