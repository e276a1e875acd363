import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { AuthCard, linkTo } from '@/components/account/auth/auth-card';
import { ResetPasswordForm } from '@/components/account/auth/reset-forms';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import { type PageProps, single } from '@/lib/urls';

export const generateMetadata = titleMetadata('auth.reset.title');

export default async function ResetPasswordPage({ searchParams }: PageProps): Promise<ReactNode> {
  const token = single((await searchParams).token);
  if (!token) redirect('/forgot-password');
  const t = await getTranslations('auth.reset');
  return (
    <AuthCard title={t('title')} alternative={t.rich('alternative', linkTo('/forgot-password'))}>
      <ResetPasswordForm token={token} />
    </AuthCard>
  );
}
