'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NewPasswordField } from '@/components/account/auth/new-password-field';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { useSite } from '@/components/ui/site/site-context';
import { useToast } from '@/components/ui/toast';
import { callAuth } from '@/lib/api/call-auth';
import { SettingRow } from './setting-row';
import { useAccountSaved } from './use-account-saved';

interface PasswordRowProps {
  email: string;
  hasPassword: boolean;
}

export function PasswordRow({ email, hasPassword }: PasswordRowProps): ReactNode {
  const t = useTranslations('account.security');
  const { sendsMail } = useSite().marketplace;
  const saved = useAccountSaved();
  const toast = useToast();

  async function change(passwords: object): Promise<void> {
    await callAuth('change-password', passwords);
    await saved(t('password.saved'));
  }

  async function sendLink(): Promise<void> {
    await callAuth('request-password-reset', { email });
    toast(t('password.linkSent'));
  }

  if (!hasPassword) {
    return (
      <SettingRow title={t('password.label')} text={t('password.none')}>
        {sendsMail && (
          <ActionButton variant="secondary" size="sm" action={sendLink}>
            {t('password.set')}
          </ActionButton>
        )}
      </SettingRow>
    );
  }
  return (
    <SettingRow title={t('password.label')} text={t('password.isSet')}>
      <FormDialog
        trigger={
          <Button variant="secondary" size="sm" aria-label={t('password.change')}>
            {t('change')}
          </Button>
        }
        title={t('password.change')}
        description={t('password.text')}
        submitLabel={t('save')}
        read={(values) => ({
          currentPassword: values.raw('currentPassword'),
          newPassword: values.raw('newPassword'),
        })}
        save={change}
      >
        <input hidden readOnly autoComplete="username" value={email} />
        <TextField
          name="currentPassword"
          label={t('password.current')}
          type="password"
          autoComplete="current-password"
        />
        <NewPasswordField name="newPassword" label={t('password.new')} />
      </FormDialog>
    </SettingRow>
  );
}
