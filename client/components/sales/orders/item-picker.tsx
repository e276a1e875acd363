import type { ItemCount, OrderItem } from '@markethall/shared';
import { clsx } from 'clsx';
import { type ReactNode, useId } from 'react';
import { CHOICE_CARD } from '@/components/ui/choices';
import { useFormState } from '@/components/ui/form';
import { QuantityInput } from '@/components/ui/quantity-input';
import { Thumbnail } from '@/components/ui/responsive-image';
import { useSite } from '@/components/ui/site/site-context';
import { useFormat } from '@/lib/i18n/format';
import { fieldOf, type Picked } from './picked-items';

interface ItemPickerProps {
  label: string;
  items: OrderItem[];
  /** The maximum quantity of each item. */
  available: ItemCount[];
  picked: Picked;
  onChange: (picked: Picked) => void;
  /** Extra choices, shown after the items. */
  children?: ReactNode;
}

/** Selects an order's items and their quantities. It shows the errors of the field `lines`. */
export function ItemPicker(props: ItemPickerProps): ReactNode {
  const format = useFormat();
  const { label, items, available, picked, onChange, children } = props;
  const errorId = useId();
  const { currency } = useSite().marketplace;
  const { fields, clearErrors } = useFormState();

  return (
    <fieldset className="min-w-0 space-y-2" onChange={() => clearErrors('lines')}>
      <legend className="mb-1.5 text-sm font-medium">{label}</legend>
      {items.map(({ id, title, variantTitle, image, unitPrice }) => {
        const max = available.find(({ itemId }) => itemId === id)?.quantity;
        if (!max) return null;
        const quantity = picked[id];
        const set = (value?: string): void => onChange({ ...picked, [id]: value });
        return (
          <div
            key={id}
            role="group"
            aria-label={title}
            className={clsx(
              CHOICE_CARD,
              'flex flex-wrap items-center justify-end gap-x-3 gap-y-2 text-sm',
            )}
          >
            <label className="flex min-w-0 grow basis-48 cursor-pointer items-center gap-3">
              <input
                type="checkbox"
                name="lines"
                aria-invalid={Boolean(fields.lines)}
                aria-describedby={fields.lines && errorId}
                className="size-4 shrink-0 cursor-pointer accent-accent"
                checked={quantity !== undefined}
                onChange={({ target }) => set(target.checked ? String(max) : undefined)}
              />
              <Thumbnail image={image} />
              <span className="min-w-0">
                <span className="block font-medium">{title}</span>
                <span className="text-[13px] text-muted">
                  {variantTitle && `${variantTitle} · `}
                  {format.number(max)} × {format.money(unitPrice, currency)}
                </span>
              </span>
            </label>
            {quantity !== undefined &&
              (max > 1 ? (
                <QuantityInput small name={fieldOf(id)} value={quantity} max={max} onChange={set} />
              ) : (
                <input type="hidden" name={fieldOf(id)} value={quantity} />
              ))}
          </div>
        );
      })}
      {children}
      {fields.lines && (
        <p id={errorId} className="text-[13px] text-bad">
          {fields.lines}
        </p>
      )}
    </fieldset>
  );
}
