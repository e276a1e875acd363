'use client';

import { ExternalLink } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CodeField } from '@/components/account/auth/code-field';
import { Button, buttonClass } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { QrCode } from '@/components/ui/qr-code';
import { callAuth } from '@/lib/api/call-auth';

interface TotpSetupProps {
  uri: string;
  onDone: () => Promise<void>;
  onCancel: () => void;
}

export function TotpSetup({ uri, onDone, onCancel }: TotpSetupProps): ReactNode {
  const t = useTranslations('account.security');
  const label = useTranslations('security.fields');
  const key = new URLSearchParams(uri.slice(uri.indexOf('?'))).get('secret') ?? '';

  async function submit(read: ReadField): Promise<void> {
    await callAuth('two-factor/verify-totp', { code: read('code') });
    await onDone();
  }

  return (
    <div className="flex flex-col gap-6 sm:flex-row sm:items-start">
      <QrCode text={uri} label={t('totp.qrCode')} />
      <Form onSubmit={submit} className="min-w-0 flex-1 space-y-4 text-sm">
        <p>{t('totp.scan')}</p>
        <code className="block rounded-lg bg-sunken px-3 py-2 font-mono select-all">
          {key.match(/.{1,4}/g)?.join(' ')}
        </code>
        <div className="flex flex-wrap gap-2">
          <a href={uri} className={buttonClass({ variant: 'secondary', size: 'sm' })}>
            <ExternalLink /> {t('totp.openApp')}
          </a>
          <CopyButton size="sm" text={key}>
            {t('totp.copyKey')}
          </CopyButton>
        </div>
        <CodeField name="code" label={label('appCode')} className="max-w-xs" autoFocus />
        <FormError />
        <div className="flex flex-wrap gap-2">
          <SubmitButton>{t('totp.finish')}</SubmitButton>
          <Button variant="secondary" onClick={onCancel}>
            {t('cancel')}
          </Button>
        </div>
      </Form>
    </div>
  );
}
