import {
  DEFAULT_HANDLING_DAYS,
  MAX_HANDLING_DAYS,
  SHIPPING_GRACE_DAYS,
} from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSeller, useShopParams } from '@/components/staff/dashboard/shop-context';
import { dayOptions } from '@/components/staff/fields/day-options';
import { Async } from '@/components/ui/async';
import { Panel } from '@/components/ui/card';
import { SelectField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import { LoadingRows } from '@/components/ui/states';
import { useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import type { SaveEdit } from '@/lib/use-edit';

export function HandlingTimePanel(): ReactNode {
  const t = useTranslations('holds.handling');
  const { holdsFunds } = useSite().marketplace;
  const params = useShopParams();
  const seller = useSeller();
  const onSaved = useSaved(seller);
  const options = dayOptions(0, MAX_HANDLING_DAYS, (days) =>
    days === 0 ? t('none') : t('days', { days }),
  );

  async function save(read: ReadField, saveEdit: SaveEdit): Promise<void> {
    const change = { handlingDays: Number(read('handlingDays')) || null };
    await saveEdit(change, (body) => callApi('PATCH /sellers/:sellerId', { params, body }));
    await onSaved(t('saved'));
  }

  return (
    <Panel title={t('title')} description={t('description')}>
      <Async of={seller} loading={<LoadingRows rows={1} />}>
        {({ handlingDays }) => (
          <Form record={{ handlingDays }} onSubmit={save} className="space-y-5">
            <SelectField
              name="handlingDays"
              label={t('label')}
              hint={t('hint')}
              options={options}
              describeTheirs={(days) => ({
                shown: options[Number(days)],
                adopt: String(Number(days)),
              })}
              defaultValue={handlingDays ?? 0}
              className="max-w-sm"
            />
            {holdsFunds && (
              <Notice tone="info">
                {t('protected', { grace: SHIPPING_GRACE_DAYS, days: DEFAULT_HANDLING_DAYS })}
              </Notice>
            )}
            <FormError />
            <SubmitButton>{t('save')}</SubmitButton>
          </Form>
        )}
      </Async>
    </Panel>
  );
}
