'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { nameOfZone } from '@/components/staff/reports/zone-name';
import { Async } from '@/components/ui/async';
import { Panel } from '@/components/ui/card';
import { SelectField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { useSite } from '@/components/ui/site/site-context';
import { Skeleton } from '@/components/ui/states';
import { useSiteSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import type { SaveEdit } from '@/lib/use-edit';

export function TimeZoneSettings(): ReactNode {
  const t = useTranslations('reports.timeZone');
  const { timeZone } = useSite().marketplace;
  const zones = useApi('GET /admin/time-zones', {}, { revalidateOnFocus: false });
  const onSaved = useSiteSaved();

  async function save(read: ReadField, saveEdit: SaveEdit): Promise<void> {
    await saveEdit({ timeZone: read('timeZone') }, (body) =>
      callApi('PATCH /admin/settings', { body }),
    );
    onSaved(t('saved'));
  }

  return (
    <Panel title={t('title')} description={t('description')}>
      <Async of={zones} loading={<Skeleton className="h-38" />}>
        {({ data }) => (
          <Form record={{ timeZone }} onSubmit={save} className="space-y-5">
            <SelectField
              name="timeZone"
              label={t('label')}
              hint={t('hint')}
              options={Object.fromEntries(
                ['UTC', ...data, timeZone].map((zone) => [zone, nameOfZone(zone)]),
              )}
              defaultValue={timeZone}
            />
            <FormError />
            <SubmitButton>{t('save')}</SubmitButton>
          </Form>
        )}
      </Async>
    </Panel>
  );
}
