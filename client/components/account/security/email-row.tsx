'use client';

import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { CodeField } from '@/components/account/auth/code-field';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { FormDialog } from '@/components/ui/form-dialog';
import { useSite } from '@/components/ui/site/site-context';
import { callAuth } from '@/lib/api/call-auth';
import { SettingRow } from './setting-row';
import { useAccountSaved } from './use-account-saved';

export function EmailRow({ email, isVerified }: { email: string; isVerified: boolean }): ReactNode {
  const t = useTranslations('account.security');
  const { sendsMail } = useSite().marketplace;
  const saved = useAccountSaved();
  const [newEmail, setNewEmail] = useState<string>();

  async function sendCode(body: { newEmail: string }): Promise<void> {
    await callAuth('email-otp/request-email-change', body);
    setNewEmail(body.newEmail);
  }

  async function confirm(read: ReadField): Promise<void> {
    await callAuth('email-otp/change-email', { newEmail, otp: read('otp') });
    await saved(t('email.saved'));
    setNewEmail(undefined);
  }

  const title = (
    <>
      {t('email.label')}
      {isVerified && <Badge tone="good" label={t('email.verified')} />}
    </>
  );
  return (
    <SettingRow title={title} text={email}>
      {sendsMail && !newEmail && (
        <FormDialog
          trigger={
            <Button variant="secondary" size="sm" aria-label={t('email.change')}>
              {t('change')}
            </Button>
          }
          title={t('email.change')}
          description={t('email.text')}
          submitLabel={t('email.send')}
          read={(values) => ({ newEmail: values.text('newEmail') })}
          save={sendCode}
        >
          <TextField name="newEmail" label={t('email.new')} type="email" autoComplete="email" />
        </FormDialog>
      )}
      {newEmail && (
        <Form onSubmit={confirm} className="mt-1 w-full space-y-4 rounded-xl bg-sunken p-4">
          <p className="wrap-anywhere">{t('email.sent', { email: newEmail })}</p>
          <CodeField name="otp" label={t('email.code')} className="max-w-xs" autoFocus />
          <FormError />
          <div className="flex flex-wrap gap-2">
            <SubmitButton>{t('email.confirm')}</SubmitButton>
            <Button variant="secondary" onClick={() => setNewEmail(undefined)}>
              {t('cancel')}
            </Button>
          </div>
        </Form>
      )}
    </SettingRow>
  );
}
