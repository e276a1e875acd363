import type { Invitation, NewInvitation } from '@markethall/shared';
import { Mail } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { ActionButton } from '@/components/ui/action-button';
import { LocalTime } from '@/components/ui/local-time';
import type { Saved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { PersonRow } from './person-row';

export type Invite = (invitation: NewInvitation) => Promise<void>;

interface InvitationRowProps {
  invitation: Invitation;
  invite: Invite;
  onSaved: Saved;
}

export function InvitationRow({ invitation, invite, onSaved }: InvitationRowProps): ReactNode {
  const t = useTranslations('team.invitations');
  const { id, email, role, expiresAt, hasExpired } = invitation;
  const params = { ...useShopParams(), invitationId: id };

  async function revoke(): Promise<void> {
    await callApi('DELETE /sellers/:sellerId/invitations/:invitationId', { params });
    await onSaved(t('revoked'));
  }

  const media = (
    <span className="grid size-9 shrink-0 place-items-center rounded-full bg-sunken text-muted">
      <Mail className="size-4" />
    </span>
  );
  const detail = t.rich(hasExpired ? 'expired' : 'expires', {
    day: () => <LocalTime value={expiresAt} />,
  });

  return (
    <PersonRow media={media} title={email} detail={detail} shopRole={role}>
      <ActionButton
        variant="secondary"
        size="sm"
        aria-label={t('againFor', { email })}
        action={() => invite({ email, role })}
      >
        {t('again')}
      </ActionButton>
      <ActionButton
        variant="ghost"
        size="sm"
        aria-label={t('revokeFor', { email })}
        action={revoke}
      >
        {t('revoke')}
      </ActionButton>
    </PersonRow>
  );
}
