import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AuthCard, linkTo } from '@/components/account/auth/auth-card';
import { SignUpForm } from '@/components/account/auth/auth-forms';
import { returnPath } from '@/components/account/auth/return-path';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import { authPath, type PageProps } from '@/lib/urls';

export const generateMetadata = titleMetadata('auth.signUp.title');

export default async function SignUpPage(props: PageProps): Promise<ReactNode> {
  const next = await returnPath(props);
  const t = await getTranslations('auth.signUp');
  const alternative = t.rich('alternative', linkTo(authPath('/sign-in', next)));

  return (
    <AuthCard title={t('title')} alternative={alternative}>
      <SignUpForm next={next} />
    </AuthCard>
  );
}
