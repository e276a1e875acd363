import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { AuthCard, linkTo } from '@/components/account/auth/auth-card';
import { ResetPasswordForm } from '@/components/account/auth/reset-forms';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { hasStatus } from '@/lib/api/errors';
import { load } from '@/lib/api/server';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import { type PageProps, single } from '@/lib/urls';

export const generateMetadata = titleMetadata('auth.reset.title');

export default async function ResetPasswordPage({ searchParams }: PageProps): Promise<ReactNode> {
  const token = single((await searchParams).token);
  if (!token) redirect('/forgot-password');
  const t = await getTranslations('auth.reset');
  if (!(await isValid(token))) {
    return (
      <AuthCard
        title={t('dead.title')}
        alternative={t.rich('dead.alternative', linkTo('/sign-in'))}
      >
        <div className="space-y-5">
          <Notice tone="warn">{t('dead.text')}</Notice>
          <ButtonLink href="/forgot-password" size="lg" className="w-full">
            {t('dead.again')}
          </ButtonLink>
        </div>
      </AuthCard>
    );
  }
  return (
    <AuthCard title={t('title')} alternative={t.rich('alternative', linkTo('/forgot-password'))}>
      <ResetPasswordForm token={token} />
    </AuthCard>
  );
}

async function isValid(token: string): Promise<boolean> {
  try {
    return (await load('GET /password-reset', { query: { token } })).isValid;
  } catch (error) {
    if (hasStatus(error, 400, 422)) return false;
    throw error;
  }
}
