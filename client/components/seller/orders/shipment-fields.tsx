import type { NewShipment, TeamOrder } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ItemPicker } from '@/components/sales/orders/item-picker';
import { linesToShip } from '@/components/sales/orders/left-to-ship';
import { fieldOf, pickAll, pickedLines } from '@/components/sales/orders/picked-items';
import type { FieldValues } from '@/lib/field-values';
import { readTracking, TrackingFields } from './tracking-fields';

export function ShipmentFields({ order }: { order: TeamOrder }): ReactNode {
  const t = useTranslations('sellerOrders.steps.ship');
  const left = linesToShip(order);
  const [picked, setPicked] = useState(pickAll(left));
  return (
    <>
      {canSplit(order) && (
        <ItemPicker
          label={t('items')}
          items={order.items}
          available={left}
          picked={picked}
          onChange={setPicked}
        />
      )}
      <TrackingFields />
    </>
  );
}

export function readShipment(values: FieldValues, order: TeamOrder): NewShipment {
  const left = linesToShip(order);
  const lines = canSplit(order) ? pickedLines(left, (id) => values.text(fieldOf(id))) : left;
  return { ...readTracking(values), lines };
}

function canSplit({ items }: TeamOrder): boolean {
  return sum(items.map(({ quantityToShip }) => quantityToShip)) > 1;
}
