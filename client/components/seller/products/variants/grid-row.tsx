import { clsx } from 'clsx';
import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ChangeEvent, type ReactNode, useId } from 'react';
import { Button } from '@/components/ui/button';
import { ConflictNote } from '@/components/ui/conflict-note';
import { Input, Select } from '@/components/ui/controls';
import { useFormState } from '@/components/ui/form';
import { useSite } from '@/components/ui/site/site-context';
import { useFormat } from '@/lib/i18n/format';
import { type GridColumn, gridRowOf, useGridColumns } from './grid-columns';
import { ReservedNote } from './reserved-note';
import { useBillingOptions } from './use-billing-options';
import { useDescribeVariant } from './use-describe-variant';
import type { PricedSale } from './use-earnings-preview';
import type { VariantDraft, VariantField } from './variant-draft';

const CAPTION = 'mb-1 block text-xs text-muted';

interface GridRowProps {
  draft: VariantDraft;
  name: string;
  path: string;
  /** The sale of one unit, once the server has priced it. */
  sale: PricedSale | undefined;
  isPhysical: boolean;
  hasBilling: boolean;
  onChange: (cells: Partial<VariantDraft>) => void;
  /** Omitted for the only remaining variant, which cannot be removed. */
  onDrop?: () => void;
}

export function GridRow(props: GridRowProps): ReactNode {
  const t = useTranslations('variants');
  const format = useFormat();
  const billingOptions = useBillingOptions();
  const { draft, name, path, sale, isPhysical, hasBilling, onChange, onDrop } = props;
  const columns = useGridColumns(isPhysical);
  const id = useId();
  const { currency } = useSite().marketplace;
  const describe = useDescribeVariant();
  const { fields, conflicts, clearErrors } = useFormState();
  const errors = Object.entries(fields).filter(([at]) => at.startsWith(`${path}.`));
  const cells: Pick<GridColumn, 'field' | 'label'>[] = [
    ...columns,
    { field: 'interval', label: t('fields.billing') },
    { field: 'trialDays', label: t('fields.trial') },
  ];

  const bind = (field: VariantField, label: string) => {
    const at = `${path}.${field}`;
    return {
      name: at,
      value: draft[field],
      autoComplete: 'off',
      'aria-label': t('grid.cell', { field: label, name }),
      'aria-invalid': at in fields,
      'aria-describedby': at in fields ? id + at : undefined,
      onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => {
        clearErrors(at);
        onChange({ [field]: target.value });
      },
    };
  };

  return (
    <li className={clsx(gridRowOf(isPhysical), 'relative items-center border-t py-3 @4xl:py-2')}>
      <div className="col-span-5 text-sm @4xl:col-span-1">
        <p className="font-medium">{name}</p>
        <p className="text-xs text-muted">
          <ReservedNote draft={draft} />
        </p>
        {sale && (
          <p className="text-xs text-muted">
            {t('grid.share', {
              amount: format.money(sale.sellerShare, currency),
              shipping: sale.shipping,
              tax: sale.tax,
            })}
          </p>
        )}
      </div>
      {columns.map(({ field, label, width, ...input }, index) => (
        <label
          key={field}
          className={clsx(width, '@4xl:col-span-1', index === 0 && '@max-4xl:col-start-1')}
        >
          <span className={clsx(CAPTION, '@4xl:hidden')}>{label}</span>
          <Input {...bind(field, label)} {...input} className="px-2! tabular-nums" />
        </label>
      ))}
      <Button
        variant="ghost"
        size="icon"
        className="top-3 right-3 @max-4xl:absolute"
        aria-label={t('grid.remove', { name })}
        disabled={!onDrop}
        onClick={onDrop}
      >
        <Trash2 />
      </Button>
      {hasBilling && (
        <label className="col-span-3 @4xl:col-span-2 @4xl:col-start-2">
          <span className={CAPTION}>{t('fields.billing')}</span>
          <Select {...bind('interval', t('fields.billing'))} options={billingOptions} />
        </label>
      )}
      {hasBilling && draft.interval !== 'once' && (
        <label className="col-span-3 @4xl:col-span-2">
          <span className={CAPTION}>{t('fields.trial')}</span>
          <Input
            {...bind('trialDays', t('fields.trial'))}
            inputMode="numeric"
            placeholder={t('fields.none')}
            unit={t('fields.days')}
          />
        </label>
      )}
      {errors.map(([at, message]) => {
        const cell = cells.find(({ field }) => at === `${path}.${field}`);
        return cell && conflicts?.[at] !== undefined ? (
          <ConflictNote
            key={at}
            id={id + at}
            name={at}
            label={cell.label}
            describe={describe(cell.field)}
            className="col-span-full mt-0! @4xl:col-start-2"
          />
        ) : (
          <p key={at} id={id + at} className="col-span-full text-[13px] text-bad @4xl:col-start-2">
            {message}
          </p>
        );
      })}
    </li>
  );
}
