'use client';

import { MAX_CART_REMINDERS } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CountField } from '@/components/staff/fields/number-fields';
import { Panel } from '@/components/ui/card';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import { useSiteSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { parseFields } from '@/lib/field-values';
import type { SaveEdit } from '@/lib/use-edit';

const FIELDS = Array.from({ length: MAX_CART_REMINDERS }, (_, at) => `cartReminderHours.${at}`);

export function ReminderSettings(): ReactNode {
  const t = useTranslations('reminders.settings');
  const { cartReminderHours, currency, sendsMail } = useSite().marketplace;
  const onSaved = useSiteSaved();

  async function save(read: ReadField, saveEdit: SaveEdit): Promise<void> {
    const hours = parseFields(read, currency, ({ optionalCount }) =>
      FIELDS.flatMap((name) => optionalCount(name) ?? []),
    );
    await saveEdit({ cartReminderHours: hours }, (body) =>
      callApi('PATCH /admin/settings', { body }),
    );
    onSaved(t(hours.length > 0 ? 'saved' : 'stopped'));
  }

  return (
    <Panel title={t('title')} description={t('description')}>
      {!sendsMail && <Notice tone="warn">{t('noMail')}</Notice>}
      <Form
        key={cartReminderHours.join()}
        record={{ cartReminderHours }}
        onSubmit={save}
        className="space-y-5"
      >
        <div className="grid grid-cols-1 gap-4 sm:grid-cols-3">
          {FIELDS.map((name, at) => (
            <CountField
              key={name}
              name={name}
              label={t('nth', { nth: at + 1 })}
              initial={cartReminderHours[at]}
            />
          ))}
        </div>
        <FormError />
        <SubmitButton>{t('save')}</SubmitButton>
      </Form>
    </Panel>
  );
}
