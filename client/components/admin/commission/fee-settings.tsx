import type { Marketplace, NewFeesPreview, SettingsChange } from '@markethall/shared';
import { currencyRules } from '@markethall/shared/money';
import { useTranslations } from 'next-intl';
import { type FormEvent, type ReactNode, useState } from 'react';
import { MoneyField, PercentField } from '@/components/staff/fields/number-fields';
import { Panel } from '@/components/ui/card';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { useSite } from '@/components/ui/site/site-context';
import { defaultTermsOf } from '@/components/ui/use-fees';
import { useSiteSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { fieldMessageOf } from '@/lib/api/field-message';
import { type FieldValues, parseFields } from '@/lib/field-values';
import type { SaveEdit } from '@/lib/use-edit';
import { DefaultTermsFields, readDefaultTerms } from './default-terms-fields';
import { FeesPreviewTable, SALE_SIZES } from './fees-preview-table';

const THREE_FIELDS = 'grid grid-cols-1 gap-4 sm:grid-cols-3';

function readFees(values: FieldValues): SettingsChange {
  return {
    ...readDefaultTerms(values),
    buyerFeePercent: values.text('buyerFeePercent') ? values.percent('buyerFeePercent') : 0,
    buyerFeeFixed: values.optionalMoney('buyerFeeFixed') ?? 0,
  };
}

function readExample(values: FieldValues): NewFeesPreview {
  return {
    ...readFees(values),
    stripeFeePercent: values.percent('stripeFeePercent'),
    stripeFeeFixed: values.optionalMoney('stripeFeeFixed') ?? 0,
    prices: SALE_SIZES.map((size) => values.money(size)),
  };
}

/** In dollars, sales of 5, 50 and 500 and a Stripe fee of 2.9% + 0.30. Other currencies are scaled. */
function firstExample({ currency }: Marketplace): NewFeesPreview {
  const { minimumCharge, step } = currencyRules(currency);
  const halfDollar = Math.max(minimumCharge, 50 * step);
  return {
    stripeFeePercent: 2.9,
    stripeFeeFixed: (halfDollar * 3) / 5,
    prices: [10, 100, 1000].map((times) => halfDollar * times),
  };
}

export function FeeSettings(): ReactNode {
  const t = useTranslations('admin.settings');
  const { marketplace } = useSite();
  const onSaved = useSiteSaved();
  const initial = firstExample(marketplace);
  const [example, setExample] = useState(initial);
  const [problem, setProblem] = useState<string>();

  async function save(read: ReadField, saveEdit: SaveEdit): Promise<void> {
    const fees = parseFields(read, marketplace.currency, readFees);
    await saveEdit(fees, (body) => callApi('PATCH /admin/settings', { body }));
    onSaved(t('saved'));
  }

  function preview({ currentTarget }: FormEvent<HTMLElement>): void {
    const read: ReadField = (name) =>
      currentTarget.querySelector<HTMLInputElement>(`[name=${name}]`)?.value ?? '';
    try {
      setExample(parseFields(read, marketplace.currency, readExample));
      setProblem(undefined);
    } catch (error) {
      setProblem(fieldMessageOf(error));
    }
  }

  return (
    <Panel title={t('fees.title')} description={t('fees.description')}>
      <Form record={marketplace} onSubmit={save} className="space-y-5">
        <div className="space-y-5" onChange={preview}>
          <div className={THREE_FIELDS}>
            <DefaultTermsFields initial={defaultTermsOf(marketplace)} />
          </div>
          <div className={THREE_FIELDS}>
            <PercentField
              name="buyerFeePercent"
              label={t('fees.buyerFee')}
              hint={t('fees.buyerFeeHint')}
              initial={marketplace.buyerFeePercent}
            />
            <MoneyField
              name="buyerFeeFixed"
              label={t('fees.buyerFeeFixed')}
              hint={t('fees.buyerFeeFixedHint')}
              initial={marketplace.buyerFeeFixed}
            />
          </div>
          <div className="space-y-3 rounded-xl bg-sunken p-3 text-sm sm:p-4">
            <FeesPreviewTable example={example} problem={problem} />
            <details>
              <summary className="w-fit cursor-pointer rounded-sm text-[13px] font-medium text-accent">
                {t('fees.adjust')}
              </summary>
              <div className={`${THREE_FIELDS} pt-3`}>
                {SALE_SIZES.map((size, index) => (
                  <MoneyField
                    key={size}
                    name={size}
                    label={t(`fees.prices.${size}`)}
                    initial={initial.prices[index]}
                  />
                ))}
                <PercentField
                  name="stripeFeePercent"
                  label={t('fees.stripeFeePercent')}
                  initial={initial.stripeFeePercent}
                />
                <MoneyField
                  name="stripeFeeFixed"
                  label={t('fees.stripeFeeFixed')}
                  initial={initial.stripeFeeFixed}
                />
              </div>
              <p className="pt-3 text-[13px] text-muted">{t('fees.notSaved')}</p>
            </details>
          </div>
        </div>
        <FormError />
        <SubmitButton>{t('save')}</SubmitButton>
      </Form>
    </Panel>
  );
}
