'use client';

import type { ReceivedInvitation } from '@markethall/shared';
import { MailX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useParams, usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { goToShop } from '@/components/seller/dashboard/go-to-shop';
import { ActionButton } from '@/components/ui/action-button';
import { Async } from '@/components/ui/async';
import { Avatar } from '@/components/ui/avatar';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import { EmptyState } from '@/components/ui/states';
import { signOut } from '@/lib/api/auth';
import { callApi } from '@/lib/api/browser';
import { hasStatus, messageOf } from '@/lib/api/errors';
import { useApi } from '@/lib/api/use-api';
import { hardNavigate } from '@/lib/hard-navigate';
import { authPath } from '@/lib/urls';

function useInvitationParams(): { invitationToken: string } {
  return { invitationToken: useParams<{ token: string }>().token };
}

export function InvitationPage(): ReactNode {
  const t = useTranslations('team');
  const { shops } = useSite().viewer;
  const loaded = useApi(
    'GET /invitations/:invitationToken',
    { params: useInvitationParams() },
    { shouldRetryOnError: false },
  );

  if (hasStatus(loaded.error, 404, 410)) {
    return (
      <EmptyState
        wholePage
        icon={MailX}
        tone="neutral"
        title={t('received.gone')}
        text={messageOf(loaded.error)}
      >
        <ButtonLink href={shops.length > 0 ? '/seller' : '/'} variant="secondary">
          {t(shops.length > 0 ? 'received.dashboard' : 'received.home')}
        </ButtonLink>
      </EmptyState>
    );
  }
  return (
    <Card className="mx-auto max-w-md p-5 sm:mt-8 sm:p-9">
      <Async of={loaded}>
        {(invitation) => (
          <div className="space-y-5">
            <Avatar name={invitation.shop.name} size="lg" />
            <div>
              <h1 className="text-2xl font-semibold tracking-tight">
                {t('received.title', { shop: invitation.shop.name })}
              </h1>
              <p className="mt-1.5 text-sm text-muted">
                {t('received.from', { name: invitation.inviterName })}
              </p>
            </div>
            <div className="rounded-xl bg-sunken px-4 py-3 text-sm">
              <p className="font-medium">{t(`roles.${invitation.role}.name`)}</p>
              <p className="mt-0.5 text-muted">{t(`roles.${invitation.role}.may`)}</p>
            </div>
            <InvitationActions {...invitation} />
          </div>
        )}
      </Async>
    </Card>
  );
}

function InvitationActions({ email }: ReceivedInvitation): ReactNode {
  const t = useTranslations('team.received');
  const { user } = useSite().viewer;
  const params = useInvitationParams();
  const here = usePathname();

  async function accept(): Promise<void> {
    const shop = await callApi('POST /invitations/:invitationToken/accept', { params });
    await goToShop(shop.id);
  }

  async function switchAccount(): Promise<void> {
    await signOut();
    await hardNavigate(here);
  }

  if (!user) {
    return (
      <>
        <p className="text-sm">{t('signInAs', { email })}</p>
        <div className="grid gap-2">
          <ButtonLink href={authPath('/sign-up', here)}>{t('signUp')}</ButtonLink>
          <ButtonLink href={authPath('/sign-in', here)} variant="secondary">
            {t('signIn')}
          </ButtonLink>
        </div>
      </>
    );
  }
  if (user.email !== email) {
    return (
      <>
        <Notice tone="warn">{t('otherEmail', { email, current: user.email })}</Notice>
        <ActionButton variant="secondary" className="w-full" action={switchAccount}>
          {t('signOut')}
        </ActionButton>
      </>
    );
  }
  return (
    <ActionButton size="lg" className="w-full" action={accept}>
      {t('accept')}
    </ActionButton>
  );
}
