import type { CommissionRate, NewCommissionRate } from '@markethall/shared';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { CategoryField } from '@/components/staff/fields/category-field';
import { PercentField } from '@/components/staff/fields/number-fields';
import { Button } from '@/components/ui/button';
import { ChoiceCards } from '@/components/ui/choices';
import { FormDialog } from '@/components/ui/form-dialog';
import { EditButton } from '@/components/ui/row-buttons';
import type { Saved } from '@/components/ui/use-saved';
import { useSiteSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import type { FieldValues } from '@/lib/field-values';
import type { Translator } from '@/lib/i18n/translator';
import { ShopPicker } from './shop-picker';

async function setRate(
  body: NewCommissionRate,
  onSaved: Saved,
  t: Translator<'admin.commission'>,
): Promise<void> {
  await callApi('POST /admin/commission-rates', { body });
  await onSaved(t('saved'));
}

function readNewRate(values: FieldValues, t: Translator<'admin.commission'>): NewCommissionRate {
  const subject =
    values.text('subject') === 'shop'
      ? { sellerId: values.required('sellerId', t('shopPicker.required')) }
      : { category: values.required('category') };
  return { ...subject, percent: values.percent('percent') };
}

export function NewRateDialog({ onSaved }: { onSaved: Saved }): ReactNode {
  const t = useTranslations('admin.commission');
  return (
    <FormDialog
      trigger={
        <Button>
          <Plus /> {t('add')}
        </Button>
      }
      title={t('add')}
      description={t('addDescription')}
      submitLabel={t('save')}
      read={(values) => readNewRate(values, t)}
      save={(body) => setRate(body, onSaved, t)}
    >
      <SubjectFields />
      <PercentField name="percent" label={t('percent')} className="sm:max-w-56" />
    </FormDialog>
  );
}

function SubjectFields(): ReactNode {
  const t = useTranslations('admin.commission');
  const subjects = {
    category: { label: t('subject.category') },
    shop: { label: t('subject.shop') },
  };
  const [subject, setSubject] = useState<keyof typeof subjects>('category');
  return (
    <>
      <ChoiceCards
        name="subject"
        label={t('subject.label')}
        options={subjects}
        initial="category"
        onChange={setSubject}
      />
      {subject === 'shop' ? <ShopPicker /> : <CategoryField />}
    </>
  );
}

interface EditRateProps {
  what: string;
  rate: CommissionRate;
  onSaved: Saved;
}

export function EditRate({ what, rate, onSaved }: EditRateProps): ReactNode {
  const t = useTranslations('admin.commission');
  const subject = { sellerId: rate.shop?.id, category: rate.category ?? undefined };
  return (
    <PercentDialog
      what={what}
      name="percent"
      percent={rate.percent}
      save={(percent) => setRate({ ...subject, percent }, onSaved, t)}
    />
  );
}

export function EditDefault({ percent }: { percent: number }): ReactNode {
  const t = useTranslations('admin.commission');
  const onSaved = useSiteSaved();

  async function save(commissionPercent: number): Promise<void> {
    await callApi('PATCH /admin/settings', { body: { commissionPercent } });
    onSaved(t('default.saved'));
  }

  return (
    <PercentDialog
      what={t('default.what')}
      name="commissionPercent"
      percent={percent}
      save={save}
    />
  );
}

interface PercentDialogProps {
  what: string;
  name: string;
  percent: number;
  save: (percent: number) => Promise<void>;
}

function PercentDialog({ what, name, percent, save }: PercentDialogProps): ReactNode {
  const t = useTranslations('admin.commission');
  return (
    <FormDialog
      trigger={<EditButton what={what} />}
      title={t('edit', { what })}
      description={t('editDescription')}
      submitLabel={t('save')}
      read={(values) => values.percent(name)}
      save={save}
    >
      <PercentField name={name} label={t('percent')} initial={percent} />
    </FormDialog>
  );
}
