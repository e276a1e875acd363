'use client';

import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { usePathname, useSearchParams } from 'next/navigation';
import { type ReactNode, useLayoutEffect } from 'react';
import { keepDraftFor } from '@/components/storefront/checkout/saved-draft';
import { ButtonLink } from '@/components/ui/button';
import { useSite } from '@/components/ui/site/site-context';
import { authPath } from '@/lib/urls';

// Loaded on demand, so that guests download neither the menu nor the WebSocket code.
const UserMenu = dynamic(() => import('./user-menu').then((module) => module.UserMenu));

export function AccountMenu(): ReactNode {
  const { user } = useSite().viewer;
  // This runs here because the menu is on every page, and as a layout effect so that it comes
  // before checkout reads the draft.
  useLayoutEffect(() => keepDraftFor(user?.id), [user?.id]);
  return user ? <UserMenu user={user} /> : <SignInLink />;
}

function SignInLink(): ReactNode {
  const t = useTranslations('site.account');
  const pathname = usePathname();
  const params = useSearchParams();
  const here = params.size > 0 ? `${pathname}?${params.toString()}` : pathname;
  const next = pathname.startsWith('/sign-') ? (params.get('next') ?? '/') : here;
  return (
    <ButtonLink href={authPath('/sign-in', next)} variant="secondary">
      {t('signIn')}
    </ButtonLink>
  );
}
