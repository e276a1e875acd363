import { Lock } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AdminFrame } from '@/components/admin/dashboard/admin-frame';
import { SiteFrame } from '@/components/storefront/layout/site-frame';
import { ButtonLink } from '@/components/ui/button';
import { AreaMessages } from '@/components/ui/site/area-messages';
import { SignedIn } from '@/components/ui/site/signed-in';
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

  const t = await getTranslations('admin.ownerOnly');
  return (
    <SignedIn>
      <SiteFrame>
        <EmptyState
          wholePage
          icon={Lock}
          title={t('title')}
          text={t('text', { email: user?.email ?? '' })}
        >
          <ButtonLink href="/account" variant="secondary">
            {t('toAccount')}
          </ButtonLink>
        </EmptyState>
      </SiteFrame>
    </SignedIn>
  );
}
