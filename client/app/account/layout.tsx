import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { VerifyNotice } from '@/components/account/security/verify-notice';
import { UnreadBadge } from '@/components/sales/conversations/unread-badge';
import { SiteFrame } from '@/components/storefront/layout/site-frame';
import { NavLink } from '@/components/ui/nav-link';
import { PageTitle } from '@/components/ui/page-title';
import { AreaMessages } from '@/components/ui/site/area-messages';
import { SignedIn } from '@/components/ui/site/signed-in';
import { TAB, Tabs } from '@/components/ui/tabs';

const TABS = {
  '/account': 'orders',
  '/account/subscriptions': 'subscriptions',
  '/account/favourites': 'favourites',
  '/account/messages': 'messages',
  '/account/addresses': 'addresses',
  '/account/security': 'security',
  '/account/data': 'data',
} as const;

export default function AccountLayout({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('account');
  return (
    <AreaMessages area="buyer">
      <SignedIn>
        <SiteFrame>
          <div className="mx-auto max-w-4xl">
            <PageTitle>{t('title')}</PageTitle>
            <Tabs label={t('title')}>
              {Object.entries(TABS).map(([href, key]) => (
                <NavLink key={href} href={href} className={TAB}>
                  {t(`tabs.${key}`)}
                  {key === 'messages' && <UnreadBadge side="buyer" />}
                </NavLink>
              ))}
            </Tabs>
            <VerifyNotice />
            {children}
          </div>
        </SiteFrame>
      </SignedIn>
    </AreaMessages>
  );
}
