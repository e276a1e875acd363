import { DAYS_TO_RETURN, SHIPPING_GRACE_DAYS } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { dayOptions } from '@/components/staff/fields/day-options';
import { Panel } from '@/components/ui/card';
import { Choice } from '@/components/ui/choices';
import { SelectField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import { useSiteSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import type { SaveEdit } from '@/lib/use-edit';

const EFFECTS = ['charges', 'payouts', 'late', 'exceptions'] as const;

export function ProtectionSettings(): ReactNode {
  const t = useTranslations('holds.settings');
  const { connectMode } = useSite().marketplace;
  return (
    <Panel title={t('title')} description={t('description')}>
      {connectMode === 'seller' ? <Notice tone="neutral">{t('unavailable')}</Notice> : <Fields />}
    </Panel>
  );
}

/** A form rather than a switch that saves at once, because it changes where buyers' money goes. */
function Fields(): ReactNode {
  const t = useTranslations('holds.settings');
  const { holdsFunds, releaseAfterDays } = useSite().marketplace;
  const onSaved = useSiteSaved();

  async function save(read: ReadField, saveEdit: SaveEdit): Promise<void> {
    const change = {
      holdsFunds: read('holdsFunds') !== '',
      releaseAfterDays: Number(read('releaseAfterDays')),
    };
    await saveEdit(change, (body) => callApi('PATCH /admin/settings', { body }));
    onSaved(t('saved'));
  }

  return (
    <Form record={{ holdsFunds, releaseAfterDays }} onSubmit={save} className="space-y-5">
      <Choice
        type="checkbox"
        name="holdsFunds"
        label={t('label')}
        hint={t('hint')}
        defaultChecked={holdsFunds}
      />
      <ul className="list-disc space-y-1.5 rounded-xl bg-sunken py-4 pr-4 pl-8 text-[13px] text-muted">
        {EFFECTS.map((effect) => (
          <li key={effect}>{t(`effects.${effect}`, { grace: SHIPPING_GRACE_DAYS })}</li>
        ))}
      </ul>
      <SelectField
        name="releaseAfterDays"
        label={t('release')}
        hint={t('releaseHint')}
        options={dayOptions(0, DAYS_TO_RETURN, (days) => t('after', { days }))}
        defaultValue={releaseAfterDays}
        className="max-w-sm"
      />
      <FormError />
      <SubmitButton>{t('save')}</SubmitButton>
    </Form>
  );
}
