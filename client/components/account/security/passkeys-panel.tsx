'use client';

import type { Passkey } from '@markethall/shared';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { LocalTime } from '@/components/ui/local-time';
import { callAuth } from '@/lib/api/call-auth';
import { addPasskey, canUsePasskeys } from '@/lib/api/passkeys';
import { useHydrated } from '@/lib/use-hydrated';
import { SettingRow } from './setting-row';
import { useAccountSaved } from './use-account-saved';

export function PasskeysPanel({ passkeys }: { passkeys: Passkey[] }): ReactNode {
  const t = useTranslations('account.security.passkeys');
  const saved = useAccountSaved();
  const canAdd = useHydrated() && canUsePasskeys();

  async function add(): Promise<void> {
    await addPasskey();
    await saved(t('added'));
  }

  async function remove(id: string): Promise<void> {
    await callAuth('passkey/delete-passkey', { id });
    await saved(t('removed'));
  }

  const action = canAdd && (
    <ActionButton variant="secondary" size="sm" action={add}>
      <Plus /> {t('add')}
    </ActionButton>
  );
  return (
    <Panel title={t('title')} description={t('text')} action={action} flush>
      {passkeys.length === 0 && (
        <p className="px-4 py-4 text-sm text-muted sm:px-6">{t(canAdd ? 'none' : 'unsupported')}</p>
      )}
      <ul className="divide-y">
        {passkeys.map(({ id, name, createdAt }) => (
          <SettingRow
            key={id}
            title={name ?? t('unnamed')}
            text={t.rich('addedOn', { time: () => <LocalTime value={createdAt} withTime /> })}
          >
            <ConfirmDialog
              title={t('removeTitle')}
              description={t('removeText')}
              confirmLabel={t('removeConfirm')}
              cancelLabel={t('keep')}
              action={() => remove(id)}
            >
              <Button variant="secondary" size="sm">
                {t('remove')}
              </Button>
            </ConfirmDialog>
          </SettingRow>
        ))}
      </ul>
    </Panel>
  );
}
