import type { ReactNode } from 'react';
import { AuthCard } from '@/components/auth/auth-card';
import { SignInForm } from '@/components/auth/auth-forms';
import { DemoSignIns } from '@/components/auth/demo-sign-ins';
import { returnPath } from '@/components/auth/return-path';
import { Link } from '@/components/ui/link';
import { authPath, type PageProps } from '@/lib/urls';

export const metadata = { title: 'Sign in' };

export default async function SignInPage(props: PageProps): Promise<ReactNode> {
  const next = await returnPath(props);
  const alternative = (
    <>
      New here?{' '}
      <Link href={authPath('/sign-up', next)} className="text-link">
        Create an account
      </Link>
    </>
  );

  return (
    <AuthCard title="Sign in" alternative={alternative}>
      <SignInForm next={next} />
      <DemoSignIns next={next} />
    </AuthCard>
  );
}
