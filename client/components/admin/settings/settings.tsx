'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ApprovalSettings } from '@/components/admin/moderation/approval-settings';
import { ReminderSettings } from '@/components/admin/reminders/reminder-settings';
import { TimeZoneSettings } from '@/components/admin/reports/time-zone-settings';
import { PercentField } from '@/components/staff/fields/number-fields';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { useSite } from '@/components/ui/site/site-context';
import { useSiteSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { parseFields } from '@/lib/field-values';
import { OfflinePaymentsPanel } from './offline-payments';

export function MarketplaceSettings(): ReactNode {
  const t = useTranslations('admin.settings');
  const { marketplace } = useSite();
  const onSaved = useSiteSaved();

  async function save(read: ReadField): Promise<void> {
    const body = parseFields(read, marketplace.currency, ({ percent }) => ({
      commissionPercent: percent('commissionPercent'),
    }));
    await callApi('PATCH /admin/settings', { body });
    onSaved(t('saved'));
  }

  return (
    <div className="max-w-3xl space-y-6">
      <PageHeader title={t('title')} />
      <Panel title={t('marketplace')}>
        <Form onSubmit={save} className="space-y-5">
          <PercentField
            name="commissionPercent"
            label={t('commission')}
            initial={marketplace.commissionPercent}
            hint={t('commissionHint')}
            className="max-w-72"
          />
          <FormError />
          <SubmitButton>{t('save')}</SubmitButton>
        </Form>
      </Panel>
      <TimeZoneSettings />
      <OfflinePaymentsPanel />
      <ApprovalSettings />
      <ReminderSettings />
      <Panel title={t('payments.title')} description={t('payments.description')}>
        <Facts
          facts={{
            [t('payments.currency')]: marketplace.currency.toUpperCase(),
            [t('payments.feeBearer')]: t(`payments.feeBearers.${marketplace.connectMode}`),
            [t('payments.destination')]: marketplace.sandboxUrl ? t('payments.sandbox') : 'Stripe',
          }}
        />
      </Panel>
    </div>
  );
}
