'use client';

import { MIN_PASSWORD_LENGTH } from '@markethall/shared/constants';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { signIn, signUp } from '@/lib/api/auth';
import { leaveFor } from '@/lib/leave';

// Both forms end by loading a new document, so that nothing cached for a guest is left.

export function SignInForm({ next }: { next: string }): ReactNode {
  async function submit(read: ReadField): Promise<void> {
    await signIn({ email: read('email').trim(), password: read('password') });
    await leaveFor(next);
  }

  return (
    <Form onSubmit={submit} className="space-y-5">
      <TextField name="email" label="E-mail address" type="email" autoComplete="username" />
      <TextField name="password" label="Password" type="password" autoComplete="current-password" />
      <FormError />
      <SubmitButton size="lg" className="w-full">
        Sign in
      </SubmitButton>
    </Form>
  );
}

export function SignUpForm({ next }: { next: string }): ReactNode {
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
      <TextField name="name" label="Your name" autoComplete="name" maxLength={100} />
      <TextField name="email" label="E-mail address" type="email" autoComplete="username" />
      <TextField
        name="password"
        label="Password"
        type="password"
        autoComplete="new-password"
        hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}
      />
      <FormError />
      <SubmitButton size="lg" className="w-full">
        Create account
      </SubmitButton>
    </Form>
  );
}
