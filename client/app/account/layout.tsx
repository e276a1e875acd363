import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ScrollingTabs } from '@/components/account/scrolling-tabs';
import { UnreadBadge } from '@/components/conversations/unread-badge';
import { VerifyNotice } from '@/components/security/verify-notice';
import { AreaMessages } from '@/components/site/area-messages';
import { SignedIn } from '@/components/site/signed-in';
import { SiteFrame } from '@/components/site/site-frame';
import { NavLink } from '@/components/ui/nav-link';
import { PageTitle } from '@/components/ui/page-title';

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
            <ScrollingTabs label={t('title')}>
              {Object.entries(TABS).map(([href, key]) => (
                <NavLink
                  key={href}
                  href={href}
                  className="flex shrink-0 items-center gap-1.5 -outline-offset-2 border-b-2 border-transparent py-3 text-sm font-medium text-muted hover:text-ink chosen:border-accent chosen:text-ink"
                >
                  {t(`tabs.${key}`)}
                  {key === 'messages' && <UnreadBadge side="buyer" />}
                </NavLink>
              ))}
            </ScrollingTabs>
            <VerifyNotice />
            {children}
          </div>
        </SiteFrame>
      </SignedIn>
    </AreaMessages>
  );
}
