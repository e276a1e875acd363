'use client';

import { ChartColumn, Heart, LogOut, ReceiptText, Repeat, Store } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { usePathname, useSearchParams } from 'next/navigation';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { saveDraft } from '@/components/checkout/saved-draft';
import { Avatar } from '@/components/ui/avatar';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { useToast } from '@/components/ui/toast';
import { signOut } from '@/lib/api/auth';
import { messageOf } from '@/lib/api/errors';
import { leaveFor } from '@/lib/leave';
import { useHydrated } from '@/lib/use-hydrated';
import { authPath } from '@/lib/urls';
import { useSite } from './site-context';

const ITEM =
  'flex cursor-pointer items-center gap-2.5 rounded-lg px-2.5 py-2 text-sm outline-none data-highlighted:bg-sunken [&_svg]:size-4 [&_svg]:text-muted';

export function AccountMenu(): ReactNode {
  const t = useTranslations('site.account');
  const { user, roles, shops } = useSite().viewer;
  const toast = useToast();
  const hydrated = useHydrated();
  if (!user) return <SignInLink />;

  const links = [
    { href: '/account', icon: ReceiptText, label: t('orders') },
    { href: '/account/subscriptions', icon: Repeat, label: t('subscriptions') },
    { href: '/account/favourites', icon: Heart, label: t('favourites') },
    { href: '/seller', icon: Store, label: shops.length > 0 ? t('shop') : t('openShop') },
    roles.includes('owner') && { href: '/admin', icon: ChartColumn, label: t('dashboard') },
  ].filter((link) => link !== false);

  function leave(): void {
    // The next person at this browser is not to find an address filled in.
    saveDraft(null);
    signOut()
      .then(() => leaveFor('/'))
      .catch((error: unknown) => toast(messageOf(error), 'bad'));
  }

  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger
        aria-label={t('label')}
        disabled={!hydrated}
        className="shrink-0 rounded-full"
      >
        <Avatar name={user.name} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Content
        align="end"
        sideOffset={8}
        className="z-40 w-64 animate-rise rounded-xl border bg-surface p-1.5 shadow-float outline-none"
      >
        <DropdownMenu.Label className="px-2.5 py-2 text-sm">
          <p className="truncate font-medium">{user.name}</p>
          <p className="truncate text-muted">{user.email}</p>
        </DropdownMenu.Label>
        <DropdownMenu.Separator className="my-1 border-t" />
        {links.map(({ href, icon: Icon, label }) => (
          <DropdownMenu.Item key={href} asChild className={ITEM}>
            <Link href={href}>
              <Icon /> {label}
            </Link>
          </DropdownMenu.Item>
        ))}
        <DropdownMenu.Separator className="my-1 border-t" />
        <DropdownMenu.Item className={ITEM} onSelect={leave}>
          <LogOut /> {t('signOut')}
        </DropdownMenu.Item>
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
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
