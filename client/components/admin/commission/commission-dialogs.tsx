import type { CommissionRate, NewCommissionRate } from '@markethall/shared';
import { Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { CategoryField } from '@/components/dashboard/category-field';
import { ChoiceCards } from '@/components/dashboard/choices';
import { FormDialog } from '@/components/dashboard/form-dialog';
import { PercentField } from '@/components/dashboard/number-fields';
import { EditButton } from '@/components/dashboard/rate-row';
import type { Saved } from '@/components/dashboard/use-saved';
import { Button } from '@/components/ui/button';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import type { TypedValues } from '@/lib/typed-values';
import { ShopPicker } from './shop-picker';

const SUBJECTS = { category: { label: 'A category' }, shop: { label: 'A shop' } };

async function setRate(body: NewCommissionRate, onSaved: Saved): Promise<void> {
  await callApi('POST /admin/commission-rates', { body });
  await onSaved('The rate is saved.');
}

function readNewRate(values: TypedValues): NewCommissionRate {
  const subject =
    values.text('subject') === 'shop'
      ? { sellerId: values.required('sellerId', 'Choose a shop from the list.') }
      : { category: values.required('category') };
  return { ...subject, percent: values.percent('percent') };
}

export function NewRateDialog({ onSaved }: { onSaved: Saved }): ReactNode {
  return (
    <FormDialog
      trigger={
        <Button>
          <Plus /> Add a rate
        </Button>
      }
      title="Add a rate"
      description="It applies to new orders, and replaces any rate that the category or shop had."
      submitLabel="Save"
      read={readNewRate}
      save={(body) => setRate(body, onSaved)}
    >
      <SubjectFields />
      <PercentField name="percent" label="Commission" className="sm:max-w-56" />
    </FormDialog>
  );
}

function SubjectFields(): ReactNode {
  const [subject, setSubject] = useState<keyof typeof SUBJECTS>('category');
  return (
    <>
      <ChoiceCards
        name="subject"
        label="It is for"
        options={SUBJECTS}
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
  const subject = { sellerId: rate.shop?.id, category: rate.category ?? undefined };
  return (
    <PercentDialog
      what={what}
      name="percent"
      percent={rate.percent}
      save={(percent) => setRate({ ...subject, percent }, onSaved)}
    />
  );
}

export function EditDefault({ percent }: { percent: number }): ReactNode {
  const router = useRouter();
  const toast = useToast();

  async function save(commissionPercent: number): Promise<void> {
    await callApi('PATCH /admin/settings', { body: { commissionPercent } });
    router.refresh();
    toast('The default rate is saved.');
  }

  return (
    <PercentDialog what="the default rate" name="commissionPercent" percent={percent} save={save} />
  );
}

interface PercentDialogProps {
  what: string;
  name: string;
  percent: number;
  save: (percent: number) => Promise<void>;
}

function PercentDialog({ what, name, percent, save }: PercentDialogProps): ReactNode {
  return (
    <FormDialog
      trigger={<EditButton what={what} />}
      title={`Edit ${what}`}
      description="A new rate applies to new orders only."
      submitLabel="Save"
      read={(values) => values.percent(name)}
      save={save}
    >
      <PercentField name={name} label="Commission" initial={percent} />
    </FormDialog>
  );
}
