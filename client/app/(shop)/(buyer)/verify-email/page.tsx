import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { AuthCard, linkTo } from '@/components/account/auth/auth-card';
import { SignInForm } from '@/components/account/auth/auth-forms';
import { VerifyEmail } from '@/components/account/auth/verify-email';
import { loadViewer } from '@/lib/api/server';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import { type PageProps, single, withQuery } from '@/lib/urls';

export const generateMetadata = titleMetadata('auth.verify.title');

export default async function VerifyEmailPage({ searchParams }: PageProps): Promise<ReactNode> {
  const token = single((await searchParams).token);
  if (!token) redirect('/account');
  const t = await getTranslations('auth.verify');
  const { user } = await loadViewer();

  // Require a sign-in: the link alone does not prove that the email's recipient also chose the
  // password.
  if (!user) {
    return (
      <AuthCard title={t('title')} alternative={t.rich('signInFirst', linkTo('/forgot-password'))}>
        <SignInForm next={withQuery('/verify-email', { token })} />
      </AuthCard>
    );
  }
  return (
    <AuthCard title={t('title')} alternative={t('signedInAs', { email: user.email })}>
      <VerifyEmail token={token} />
    </AuthCard>
  );
}
