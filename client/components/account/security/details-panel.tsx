'use client';

import type { Viewer } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { callAuth } from '@/lib/api/call-auth';
import { EmailRow } from './email-row';
import { PasswordRow } from './password-row';
import { SettingRow } from './setting-row';
import { useAccountSaved } from './use-account-saved';

interface DetailsPanelProps {
  user: NonNullable<Viewer['user']>;
  hasPassword: boolean;
}

export function DetailsPanel({ user, hasPassword }: DetailsPanelProps): ReactNode {
  const t = useTranslations('account.security');
  const saved = useAccountSaved();

  async function rename(body: { name: string }): Promise<void> {
    await callAuth('update-user', body);
    await saved(t('name.saved'));
  }

  return (
    <Panel title={t('details')} flush>
      <ul className="divide-y">
        <SettingRow title={t('name.label')} text={user.name}>
          <FormDialog
            trigger={
              <Button variant="secondary" size="sm" aria-label={t('name.change')}>
                {t('change')}
              </Button>
            }
            title={t('name.change')}
            description={t('name.text')}
            submitLabel={t('save')}
            read={(values) => ({ name: values.text('name') })}
            save={rename}
          >
            <TextField
              name="name"
              label={t('name.label')}
              autoComplete="name"
              maxLength={100}
              defaultValue={user.name}
            />
          </FormDialog>
        </SettingRow>
        <EmailRow email={user.email} isVerified={user.emailVerified} />
        <PasswordRow email={user.email} hasPassword={hasPassword} />
      </ul>
    </Panel>
  );
}
