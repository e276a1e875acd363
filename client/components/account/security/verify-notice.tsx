'use client';

import { MailCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { useSite } from '@/components/ui/site/site-context';
import { useToast } from '@/components/ui/toast';
import { callAuth } from '@/lib/api/call-auth';

export function VerifyNotice(): ReactNode {
  const t = useTranslations('account.verify');
  const { viewer, marketplace } = useSite();
  const toast = useToast();
  if (!marketplace.sendsMail || viewer.user?.emailVerified !== false) return null;
  const { email } = viewer.user;

  async function resend(): Promise<void> {
    await callAuth('send-verification-email', { email });
    toast(t('sent'));
  }

  return (
    <div className="mb-6 flex flex-wrap items-center gap-x-4 gap-y-2 rounded-xl bg-sunken px-4 py-3 text-sm print:hidden">
      <p className="flex flex-1 basis-64 gap-2.5 wrap-anywhere">
        <MailCheck className="mt-0.5 size-4 text-muted" /> {t('text', { email })}
      </p>
      <ActionButton variant="secondary" size="sm" action={resend}>
        {t('resend')}
      </ActionButton>
    </div>
  );
}
