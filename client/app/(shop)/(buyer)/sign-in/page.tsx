import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AuthCard, linkTo } from '@/components/account/auth/auth-card';
import { SignInForm } from '@/components/account/auth/auth-forms';
import { DemoSignIns } from '@/components/account/auth/demo-sign-ins';
import { returnPath } from '@/components/account/auth/return-path';
import { titleMetadata } from '@/lib/i18n/title-metadata';
import { authPath, type PageProps } from '@/lib/urls';

export const generateMetadata = titleMetadata('auth.signIn.title');

export default async function SignInPage(props: PageProps): Promise<ReactNode> {
  const next = await returnPath(props);
  const t = await getTranslations('auth.signIn');
  const alternative = t.rich('alternative', linkTo(authPath('/sign-up', next)));

  return (
    <AuthCard title={t('title')} alternative={alternative}>
      <SignInForm next={next} />
      <DemoSignIns next={next} />
    </AuthCard>
  );
}
