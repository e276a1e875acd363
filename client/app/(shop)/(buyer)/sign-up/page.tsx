import type { ReactNode } from 'react';
import { AuthCard } from '@/components/auth/auth-card';
import { SignUpForm } from '@/components/auth/auth-forms';
import { returnPath } from '@/components/auth/return-path';
import { Link } from '@/components/ui/link';
import { authPath, type PageProps } from '@/lib/urls';

export const metadata = { title: 'Create an account' };

export default async function SignUpPage(props: PageProps): Promise<ReactNode> {
  const next = await returnPath(props);
  const alternative = (
    <>
      One account is for buying and selling. Have one?{' '}
      <Link href={authPath('/sign-in', next)} className="text-link">
        Sign in
      </Link>
    </>
  );

  return (
    <AuthCard title="Create an account" alternative={alternative}>
      <SignUpForm next={next} />
    </AuthCard>
  );
}
