import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { AdminFrame } from '@/components/admin/admin-frame';
import { AreaMessages } from '@/components/site/area-messages';
import { SignedIn } from '@/components/site/signed-in';
import { SiteFrame } from '@/components/site/site-frame';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';
import { loadViewer } from '@/lib/api/server';

export default async function AdminLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const { roles, user } = await loadViewer();
  if (roles.includes('owner')) {
    return (
      <AreaMessages area="staff">
        <AdminFrame>{children}</AdminFrame>
      </AreaMessages>
    );
  }

  return (
    <SignedIn>
      <SiteFrame>
        <EmptyState
          wholePage
          icon={Lock}
          title="This is for the marketplace’s owner"
          text={`You are signed in as ${user?.email}, which is not the owner’s account.`}
        >
          <ButtonLink href="/account" variant="secondary">
            Go to your account
          </ButtonLink>
        </EmptyState>
      </SiteFrame>
    </SignedIn>
  );
}
