import type { NewRefund, Refundable, RefundReason, TeamOrder } from '@markethall/shared';
import { parseDecimalText } from '@markethall/shared/money';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ItemPicker } from '@/components/sales/orders/item-picker';
import { isPartlyShipped } from '@/components/sales/orders/left-to-ship';
import { fieldOf, pickAll, type Picked, pickedLines } from '@/components/sales/orders/picked-items';
import { REFUND_REASONS } from '@/components/sales/refunds/refund-labels';
import { ChoiceCards } from '@/components/ui/choices';
import { SelectField, TextAreaField, TextField } from '@/components/ui/fields';
import { labelsFrom } from '@/components/ui/labels-from';
import { invalidFields } from '@/lib/api/errors';
import type { FieldValues } from '@/lib/field-values';
import { useFormat } from '@/lib/i18n/format';
import { translate } from '@/lib/i18n/translate';
import { oneOf } from '@/lib/urls';
import { RestockChoice, ShippingChoice } from './refund-choices';
import { RefundPreview } from './refund-preview';

export interface RefundFieldsProps {
  order: TeamOrder;
  refundable: Refundable;
  /** Preselects a full refund with this reason. */
  inFullFor?: RefundReason;
}

export function RefundFields({ order, refundable, inFullFor }: RefundFieldsProps): ReactNode {
  const t = useTranslations('refunds');
  const format = useFormat();
  const { currency } = order;
  const hasItems = refundable.lines.length > 0 || refundable.shipping > 0;
  const [way, setWay] = useState<'items' | 'amount'>(hasItems ? 'items' : 'amount');
  const [picked, setPicked] = useState<Picked>(inFullFor ? pickAll(refundable.lines) : {});
  const [shipping, setShipping] = useState(Boolean(inFullFor) && refundable.shipping > 0);
  const [reason, setReason] = useState<string | undefined>(inFullFor);
  const [typedAmount, setTypedAmount] = useState('');

  const lines = pickedLines(refundable.lines, (id) => picked[id]);
  const amount = parseDecimalText(typedAmount.trim(), currency, format.conventions);
  const isReturn = reason === 'returned' || reason === 'not_delivered';
  const chosen = {
    items: lines.length > 0 || shipping ? { lines, shipping } : null,
    amount: amount ? { amount } : null,
  };

  return (
    <>
      {refundable.amount === 0 && <input type="hidden" name="way" value="items" />}
      {hasItems && refundable.amount > 0 && (
        <ChoiceCards<typeof way>
          name="way"
          label={t('form.way')}
          options={{ items: { label: t('form.byItems') }, amount: { label: t('form.byAmount') } }}
          initial="items"
          onChange={setWay}
        />
      )}
      {way === 'items' ? (
        <>
          <ItemPicker
            label={t('form.what')}
            items={order.items}
            available={refundable.lines}
            picked={picked}
            onChange={setPicked}
          >
            <ShippingChoice
              amount={refundable.shipping}
              checked={shipping}
              onChange={setShipping}
            />
          </ItemPicker>
          {lines.length > 0 && <RestockChoice initial={order.fulfilment === 'unfulfilled'} />}
        </>
      ) : (
        <TextField
          name="amount"
          label={t('form.amount')}
          hint={t('form.upTo', { amount: format.money(refundable.amount, currency) })}
          inputMode="decimal"
          autoComplete="off"
          unit={currency.toUpperCase()}
          value={typedAmount}
          onChange={({ target }) => setTypedAmount(target.value)}
        />
      )}
      <SelectField
        name="reason"
        label={t('form.reason')}
        options={labelsFrom(REFUND_REASONS, (key) => t(key))}
        defaultValue={inFullFor}
        onChange={({ target }) => setReason(target.value)}
        hint={
          reason === 'fraudulent' && order.payment.flow !== 'offline'
            ? t(`form.blocksBuyer.${order.payment.payee}`)
            : isPartlyShipped(order) &&
              way === 'items' &&
              t(isReturn ? 'form.shippedFirst' : 'form.unshippedFirst')
        }
      />
      <TextAreaField
        name="note"
        label={t('form.note')}
        hint={t('form.noteHint')}
        optional
        rows={2}
        maxLength={500}
      />
      <RefundPreview order={order} refund={chosen[way]} />
      {order.kind === 'renewal' && !order.isAdjustment && order.discount > 0 && (
        <p className="text-sm text-muted">{t('form.restoresCredit')}</p>
      )}
    </>
  );
}

export function readRefund(values: FieldValues, refundable: Refundable): NewRefund {
  const why = { reason: oneOf(REFUND_REASONS, values.text('reason')), note: values.text('note') };
  if (values.text('way') !== 'items') return { ...why, amount: values.money('amount') };

  const lines = pickedLines(refundable.lines, (id) => values.text(fieldOf(id)));
  const shipping = values.isChecked('shipping');
  if (lines.length === 0 && !shipping)
    throw invalidFields([{ path: 'lines', message: translate('refunds.form.nothingChosen') }]);
  return { ...why, lines, shipping, restock: values.isChecked('restock') };
}
