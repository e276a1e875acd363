import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { AuthCard, linkTo } from '@/components/account/auth/auth-card';
import { ForgotPasswordForm } from '@/components/account/auth/reset-forms';
import { loadMarketplace } from '@/lib/api/server';
import { titleMetadata } from '@/lib/i18n/title-metadata';

export const generateMetadata = titleMetadata('auth.forgot.title');

export default async function ForgotPasswordPage(): Promise<ReactNode> {
  if (!(await loadMarketplace()).sendsMail) notFound();
  const t = await getTranslations('auth.forgot');
  return (
    <AuthCard title={t('title')} alternative={t.rich('alternative', linkTo('/sign-in'))}>
      <ForgotPasswordForm />
    </AuthCard>
  );
}
