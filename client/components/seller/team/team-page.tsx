'use client';

import type { SentInvitation } from '@markethall/shared';
import { UserPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useHasRole, useShopParams } from '@/components/staff/dashboard/shop-context';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { FormDialog } from '@/components/ui/form-dialog';
import { PageHeader } from '@/components/ui/page-header';
import { useSite } from '@/components/ui/site/site-context';
import { useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { InvitationLink } from './invitation-link';
import { type Invite, InvitationRow } from './invitation-row';
import { MemberRow } from './member-row';
import { readRole, RoleChoices } from './role-choices';

export function TeamPage(): ReactNode {
  const t = useTranslations('team');
  const params = useShopParams();
  const isOwner = useHasRole('owner');
  const team = useApi('GET /sellers/:sellerId/team', { params });
  const onSaved = useSaved(team);
  const [sent, setSent] = useState<SentInvitation>();
  const { data } = team;

  const invite: Invite = async (body) => {
    setSent(await callApi('POST /sellers/:sellerId/invitations', { params, body }));
    await team.mutate();
  };

  return (
    <div className="max-w-3xl">
      <FocusKeeper
        state={data && [...data.members, ...data.invitations].map(({ id }) => id).join()}
      >
        <PageHeader
          title={t('title')}
          description={t(isOwner ? 'description' : 'descriptionForOthers')}
        >
          {isOwner && <InviteDialog invite={invite} />}
        </PageHeader>
        <Async of={team}>
          {({ members, invitations }) => (
            <>
              {sent && invitations.some(({ id }) => id === sent.id) && (
                <InvitationLink invitation={sent} />
              )}
              <Panel title={t('members.title')} flush>
                <ul aria-label={t('members.title')} className="divide-y">
                  {members.map((member) => (
                    <MemberRow
                      key={member.id}
                      member={member}
                      isLastOwner={members.every(
                        (other) => other === member || other.role !== 'owner',
                      )}
                      onSaved={onSaved}
                    />
                  ))}
                </ul>
              </Panel>
              {invitations.length > 0 && (
                <Panel title={t('invitations.title')} flush>
                  <ul aria-label={t('invitations.title')} className="divide-y">
                    {invitations.map((invitation) => (
                      <InvitationRow key={invitation.id} {...{ invitation, invite, onSaved }} />
                    ))}
                  </ul>
                </Panel>
              )}
            </>
          )}
        </Async>
      </FocusKeeper>
    </div>
  );
}

function InviteDialog({ invite }: { invite: Invite }): ReactNode {
  const t = useTranslations('team.invite');
  const { sendsMail } = useSite().marketplace;
  return (
    <FormDialog
      trigger={
        <Button>
          <UserPlus /> {t('open')}
        </Button>
      }
      title={t('open')}
      description={t(sendsMail ? 'byMail' : 'byHand')}
      submitLabel={t(sendsMail ? 'send' : 'create')}
      read={(values) => ({ email: values.required('email'), role: readRole(values) })}
      save={invite}
    >
      <TextField name="email" type="email" label={t('email')} autoComplete="off" />
      <RoleChoices initial="fulfilment" />
    </FormDialog>
  );
}
