'use client';

import { MIN_PASSWORD_LENGTH } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { signIn, signUp } from '@/lib/api/auth';
import { leaveFor } from '@/lib/leave';

// Both forms end by loading a new document, so that nothing cached for a guest is left.

export function SignInForm({ next }: { next: string }): ReactNode {
  const t = useTranslations('auth');
  async function submit(read: ReadField): Promise<void> {
    await signIn({ email: read('email').trim(), password: read('password') });
    await leaveFor(next);
  }

  return (
    <Form onSubmit={submit} className="space-y-5">
      <TextField name="email" label={t('fields.email')} type="email" autoComplete="username" />
      <TextField
        name="password"
        label={t('fields.password')}
        type="password"
        autoComplete="current-password"
      />
      <FormError />
      <SubmitButton size="lg" className="w-full">
        {t('signIn.submit')}
      </SubmitButton>
    </Form>
  );
}

export function SignUpForm({ next }: { next: string }): ReactNode {
  const t = useTranslations('auth');
  async function submit(read: ReadField): Promise<void> {
    await signUp({
      name: read('name').trim(),
      email: read('email').trim(),
      password: read('password'),
    });
    await leaveFor(next);
  }

  return (
    <Form onSubmit={submit} className="space-y-5">
      <TextField name="name" label={t('fields.name')} autoComplete="name" maxLength={100} />
      <TextField name="email" label={t('fields.email')} type="email" autoComplete="username" />
      <TextField
        name="password"
        label={t('fields.password')}
        type="password"
        autoComplete="new-password"
        hint={t('fields.passwordHint', { count: MIN_PASSWORD_LENGTH })}
      />
      <FormError />
      <SubmitButton size="lg" className="w-full">
        {t('signUp.submit')}
      </SubmitButton>
    </Form>
  );
}
