'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { useSite } from '@/components/ui/site/site-context';
import { signIn, type SignInResult } from '@/lib/api/auth';
import { StepLinks } from './step-links';

interface PasswordStepProps {
  email: string;
  isKnown: boolean;
  onEmailChange: (email: string) => void;
  onDone: (result: SignInResult) => Promise<void>;
}

export function PasswordStep(props: PasswordStepProps): ReactNode {
  const { email, isKnown, onEmailChange, onDone } = props;
  const t = useTranslations('security');
  const { sendsMail } = useSite().marketplace;

  async function submit(read: ReadField): Promise<void> {
    await onDone(await signIn({ email: read('email').trim(), password: read('password') }));
  }

  return (
    <Form isDisposable onSubmit={submit} className="space-y-5">
      {isKnown ? (
        // Tells password managers which account's password to offer.
        <input hidden readOnly name="email" autoComplete="username" value={email} />
      ) : (
        <TextField
          name="email"
          label={t('fields.email')}
          type="email"
          autoComplete="username"
          defaultValue={email}
          onBlur={({ target }) => onEmailChange(target.value)}
        />
      )}
      <div>
        <TextField
          name="password"
          label={t('fields.password')}
          type="password"
          autoComplete="current-password"
        />
        {sendsMail && !isKnown && (
          <Link href="/forgot-password" className="mt-2 inline-block text-link text-sm">
            {t('signIn.forgot')}
          </Link>
        )}
      </div>
      <FormError />
      <SubmitButton size={isKnown ? 'md' : 'lg'} className="w-full">
        {t(isKnown ? 'signIn.confirm' : 'signIn.submit')}
      </SubmitButton>
    </Form>
  );
}

interface EmailStepProps {
  email: string;
  onSend: (email: string) => Promise<void>;
  onBack: () => void;
}

export function EmailStep({ email, onSend, onBack }: EmailStepProps): ReactNode {
  const t = useTranslations('security');
  return (
    <Form isDisposable onSubmit={(read) => onSend(read('email').trim())} className="space-y-5">
      <TextField
        name="email"
        label={t('fields.email')}
        type="email"
        autoComplete="username"
        autoFocus
        defaultValue={email}
      />
      <FormError />
      <SubmitButton className="w-full">{t('signIn.sendCode')}</SubmitButton>
      <StepLinks onBack={onBack} />
    </Form>
  );
}
