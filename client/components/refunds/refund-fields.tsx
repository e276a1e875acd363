import type { NewRefund, Refundable, RefundReason, SellerOrder } from '@markethall/shared';
import { formatMoney, parseDecimalText } from '@markethall/shared/money';
import { type ReactNode, useState } from 'react';
import { ChoiceCards } from '@/components/dashboard/choices';
import { ItemPicker } from '@/components/orders/item-picker';
import { fieldOf, pickAll, type Picked, pickedLines } from '@/components/orders/picked-items';
import { SelectField, TextAreaField, TextField } from '@/components/ui/fields';
import { invalidFields } from '@/lib/api/errors';
import type { TypedValues } from '@/lib/typed-values';
import { oneOf } from '@/lib/urls';
import { RestockChoice, ShippingChoice } from './refund-choices';
import { RefundPreview } from './refund-preview';
import { REFUND_REASONS } from './refund-words';

export interface RefundFieldsProps {
  order: SellerOrder;
  refundable: Refundable;
  /** Starts out as a refund of all that is left, for this reason. */
  inFullFor?: RefundReason;
}

const WAYS = { items: { label: 'Items and shipping' }, amount: { label: 'An amount' } };

export function RefundFields({ order, refundable, inFullFor }: RefundFieldsProps): ReactNode {
  const { currency } = order;
  const hasItems = refundable.lines.length > 0 || refundable.shipping > 0;
  const [way, setWay] = useState<keyof typeof WAYS>(hasItems ? 'items' : 'amount');
  const [picked, setPicked] = useState<Picked>(inFullFor ? pickAll(refundable.lines) : {});
  const [shipping, setShipping] = useState(Boolean(inFullFor) && refundable.shipping > 0);
  const [typedAmount, setTypedAmount] = useState('');

  const lines = pickedLines(refundable.lines, (id) => picked[id]);
  const amount = parseDecimalText(typedAmount.trim(), currency);
  const chosen = {
    items: lines.length > 0 || shipping ? { lines, shipping } : null,
    amount: amount ? { amount } : null,
  };

  return (
    <>
      {hasItems && (
        <ChoiceCards
          name="way"
          label="Refund by"
          options={WAYS}
          initial="items"
          onChange={setWay}
        />
      )}
      {way === 'items' ? (
        <>
          <ItemPicker
            label="What to refund"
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
          label="Amount"
          hint={`Up to ${formatMoney(refundable.amount, currency)}.`}
          inputMode="decimal"
          autoComplete="off"
          unit={currency.toUpperCase()}
          value={typedAmount}
          onChange={({ target }) => setTypedAmount(target.value)}
        />
      )}
      <SelectField name="reason" label="Reason" options={REFUND_REASONS} defaultValue={inFullFor} />
      <TextAreaField
        name="note"
        label="Private note"
        hint="The buyer does not see it."
        optional
        rows={2}
        maxLength={500}
      />
      <RefundPreview order={order} refund={chosen[way]} />
    </>
  );
}

export function readRefund(values: TypedValues, refundable: Refundable): NewRefund {
  const why = { reason: oneOf(REFUND_REASONS, values.text('reason')), note: values.text('note') };
  if (values.text('way') !== 'items') return { ...why, amount: values.money('amount') };

  const lines = pickedLines(refundable.lines, (id) => values.text(fieldOf(id)));
  const shipping = values.isChecked('shipping');
  if (lines.length === 0 && !shipping)
    throw invalidFields([{ path: 'lines', message: 'Choose what to refund.' }]);
  return { ...why, lines, shipping, restock: values.isChecked('restock') };
}
