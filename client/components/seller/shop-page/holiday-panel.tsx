import type { ShopFrontChange } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { TextAreaField } from '@/components/ui/fields';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { callApi } from '@/lib/api/browser';
import type { ShopPagePanelProps } from './panel-props';

export function HolidayPanel({ shopPage, saved }: ShopPagePanelProps): ReactNode {
  const t = useTranslations('shopPage.editor.holiday');
  const params = useShopParams();
  const { isOnHoliday } = shopPage;

  async function save(body: ShopFrontChange, message: string): Promise<void> {
    await saved(await callApi('PATCH /sellers/:sellerId/front', { params, body }), message);
  }

  return (
    <Panel
      title={t('title')}
      action={
        <Badge tone={isOnHoliday ? 'warn' : 'neutral'} label={t(isOnHoliday ? 'on' : 'off')} />
      }
    >
      <p className="text-sm leading-relaxed text-muted">{t('description')}</p>
      <Form
        record={{ holidayNote: shopPage.holidayNote }}
        onSubmit={(read, saveEdit) =>
          // Saving the note must not restart a holiday that someone else has ended.
          saveEdit(
            { isOnHoliday: isOnHoliday ? undefined : true, holidayNote: read('holidayNote') },
            (body) => save(body, t(isOnHoliday ? 'noteSaved' : 'started')),
          )
        }
        className="space-y-5"
      >
        <TextAreaField
          name="holidayNote"
          label={t('note')}
          hint={t('noteHint')}
          rows={2}
          defaultValue={shopPage.holidayNote}
          optional
        />
        <FormError />
        <div className="flex flex-wrap gap-2">
          <SubmitButton variant="secondary">{t(isOnHoliday ? 'saveNote' : 'start')}</SubmitButton>
          {isOnHoliday && (
            <ActionButton action={() => save({ isOnHoliday: false }, t('ended'))}>
              {t('end')}
            </ActionButton>
          )}
        </div>
      </Form>
    </Panel>
  );
}
