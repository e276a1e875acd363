import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import { callApi } from '@/lib/api/browser';
import { hardNavigate } from '@/lib/hard-navigate';

async function deleteAccount(body: { email: string }): Promise<void> {
  await callApi('POST /me/deletion', { body });
  await hardNavigate('/goodbye');
}

export function DeleteAccount(): ReactNode {
  const t = useTranslations('privacy.deletion');
  const { user, roles, shops } = useSite().viewer;
  return (
    <Panel title={t('title')} description={t('text')}>
      <dl className="grid grid-cols-1 gap-4 text-sm sm:grid-cols-2 sm:gap-8">
        {(['goes', 'stays'] as const).map((section) => (
          <div key={section}>
            <dt className="font-medium">{t(`${section}.title`)}</dt>
            <dd className="mt-1 leading-relaxed text-muted">{t(`${section}.text`)}</dd>
          </div>
        ))}
      </dl>
      {shops.some(({ role }) => role === 'owner') && <Notice tone="warn">{t('shopCloses')}</Notice>}
      {roles.includes('owner') ? (
        <Notice tone="info">{t('marketplaceOwner')}</Notice>
      ) : (
        <FormDialog
          trigger={<Button variant="danger">{t('open')}</Button>}
          title={t('question')}
          description={t('final')}
          submitLabel={t('confirm')}
          submitVariant="danger"
          closeLabel={t('keep')}
          read={({ required }) => ({ email: required('email') })}
          save={deleteAccount}
        >
          <TextField
            name="email"
            type="email"
            autoComplete="off"
            label={t('email')}
            hint={t('emailHint', { email: user?.email ?? '' })}
          />
        </FormDialog>
      )}
    </Panel>
  );
}
