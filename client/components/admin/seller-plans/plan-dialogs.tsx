import type { ManagedSellerPlan, NewSellerPlan, SettingsChange } from '@markethall/shared';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import {
  CountField,
  FIELD_PAIR,
  MoneyField,
  PercentField,
} from '@/components/staff/fields/number-fields';
import { Button } from '@/components/ui/button';
import { SelectField, TextField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { EditButton } from '@/components/ui/row-buttons';
import { useSite } from '@/components/ui/site/site-context';
import { type Saved, useSiteSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import type { FieldValues } from '@/lib/field-values';
import { useFormat } from '@/lib/i18n/format';
import { usePlanLabels } from '@/lib/use-plan-labels';

function readPlan(values: FieldValues): NewSellerPlan {
  return {
    name: values.required('name'),
    price: values.money('price'),
    interval: values.text('interval') === 'year' ? 'year' : 'month',
    commissionPercent: values.percent('commissionPercent'),
    productLimit: values.optionalCount('productLimit'),
  };
}

/** Edits `plan`, or creates one. */
export function PlanDialog(props: { plan?: ManagedSellerPlan; onSaved: Saved }): ReactNode {
  const { plan, onSaved } = props;
  const t = useTranslations('sellerPlans.form');
  const format = useFormat();
  const { billingName } = usePlanLabels();
  const { commissionPercent, defaultProductLimit } = useSite().marketplace;

  async function save(body: NewSellerPlan): Promise<void> {
    await (plan
      ? callApi('PATCH /admin/seller-plans/:sellerPlanId', {
          params: { sellerPlanId: plan.id },
          body,
        })
      : callApi('POST /admin/seller-plans', { body }));
    await onSaved(t('saved'));
  }

  return (
    <FormDialog
      trigger={
        plan ? (
          <EditButton what={plan.name} />
        ) : (
          <Button>
            <Plus /> {t('create')}
          </Button>
        )
      }
      title={plan ? t('edit', { name: plan.name }) : t('create')}
      description={t(plan ? 'editDescription' : 'createDescription')}
      submitLabel={t('save')}
      record={plan}
      read={readPlan}
      save={save}
    >
      <TextField name="name" label={t('name')} defaultValue={plan?.name} autoComplete="off" />
      <div className={FIELD_PAIR}>
        <MoneyField name="price" label={t('price')} initial={plan?.price} />
        <SelectField
          name="interval"
          label={t('interval')}
          options={{ month: billingName('month'), year: billingName('year') }}
          defaultValue={plan?.interval}
        />
        <PercentField
          name="commissionPercent"
          label={t('commission')}
          initial={plan?.commissionPercent}
          hint={t('commissionHint', { rate: format.percent(commissionPercent) })}
        />
        <CountField
          name="productLimit"
          label={t('limit')}
          initial={plan?.productLimit}
          placeholder={t('noLimit')}
          hint={t('limitHint', { limit: defaultProductLimit ?? 0 })}
          optional
        />
      </div>
    </FormDialog>
  );
}

export function DefaultLimitDialog(): ReactNode {
  const t = useTranslations('sellerPlans.form');
  const { defaultProductLimit } = useSite().marketplace;
  const onSaved = useSiteSaved();

  async function save(body: SettingsChange): Promise<void> {
    await callApi('PATCH /admin/settings', { body });
    onSaved(t('default.saved'));
  }

  return (
    <FormDialog
      trigger={<EditButton what={t('default.what')} />}
      title={t('default.title')}
      description={t('default.description')}
      submitLabel={t('save')}
      record={{ defaultProductLimit }}
      read={(values) => ({ defaultProductLimit: values.optionalCount('defaultProductLimit') })}
      save={save}
    >
      <CountField
        name="defaultProductLimit"
        label={t('limit')}
        initial={defaultProductLimit}
        placeholder={t('noLimit')}
        optional
      />
    </FormDialog>
  );
}
