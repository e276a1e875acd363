import type { TeamOrder } from '@markethall/shared';
import { MAX_BULK_ORDERS } from '@markethall/shared/constants';
import { sum } from '@markethall/shared/money';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { linesToShip } from '@/components/sales/orders/left-to-ship';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import type { Selection } from '@/components/staff/dashboard/use-selection';
import { useBuyerName } from '@/components/staff/seller-orders/order-facts';
import { possibleSteps } from '@/components/staff/seller-orders/seller-order-progress';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { Notice } from '@/components/ui/notice';
import { callApi } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';
import { useApi } from '@/lib/api/use-api';
import { useReload } from '@/lib/api/use-reload';
import type { FieldValues } from '@/lib/field-values';
import type { ShipResult } from './bulk-ship-results';
import { isInDoubt } from './next-step';
import { CarrierField } from './tracking-fields';

interface Parcel {
  order: TeamOrder;
  carrier: string;
  trackingNumber: string;
}

interface BulkShipping {
  results: ShipResult[];
  ship: (parcels: Parcel[]) => Promise<void>;
  dismiss: () => void;
}

/** Ships each order by itself, so that one that fails stops no other and each is in the audit log. */
export function useBulkShipping(selection: Selection): BulkShipping {
  const t = useTranslations('sellerOrders.bulk');
  const reload = useReload();
  const [results, setResults] = useState<ShipResult[]>([]);

  async function problemShipping({ order, ...tracking }: Parcel): Promise<string | null> {
    const obstacle = obstacleOf(order);
    if (obstacle) return t(obstacle);
    return callApi('POST /sellers/:sellerId/orders/:sellerOrderId/shipments', {
      params: { sellerId: order.sellerId, sellerOrderId: order.id },
      body: { ...tracking, lines: linesToShip(order) },
    }).then(() => null, messageOf);
  }

  async function ship(parcels: Parcel[]): Promise<void> {
    const found: ShipResult[] = [];
    for (const parcel of parcels)
      found.push({ order: parcel.order, problem: await problemShipping(parcel) });
    await reload();
    selection.clear();
    setResults(found);
  }

  return { results, ship, dismiss: () => setResults([]) };
}

export function BulkShipDialog({
  ids,
  ship,
}: {
  ids: string;
  ship: BulkShipping['ship'];
}): ReactNode {
  const t = useTranslations('sellerOrders.bulk');
  const nameOf = useBuyerName();
  const loaded = useApi('GET /sellers/:sellerId/orders', {
    params: useShopParams(),
    query: { ids, limit: MAX_BULK_ORDERS },
  });
  const orders = loaded.data?.data ?? [];
  const ready = orders.filter((order) => !obstacleOf(order));

  const read = ({ text }: FieldValues): Parcel[] =>
    orders.map((order) => ({ order, carrier: text('carrier'), trackingNumber: text(order.id) }));

  return (
    <FormDialog
      trigger={<Button>{t('ship')}</Button>}
      title={t('ship')}
      description={t('description')}
      submitLabel={t('submit', { count: ready.length })}
      read={(values) => ({ parcels: read(values) })}
      save={({ parcels }) => ship(parcels)}
    >
      <Async of={loaded}>
        {() => (
          <>
            {ready.length < orders.length && (
              <Notice tone="info">{t('skipping', { count: orders.length - ready.length })}</Notice>
            )}
            {ready.length > 0 && <CarrierField />}
            {ready.map((order) => (
              <TextField
                key={order.id}
                name={order.id}
                label={t('trackingNumber', { number: order.number })}
                hint={t('contents', {
                  name: order.shippingAddress?.name ?? nameOf(order.buyer),
                  count: sum(order.items.map(({ quantityToShip }) => quantityToShip)),
                })}
                autoComplete="off"
                spellCheck={false}
                maxLength={100}
                optional
              />
            ))}
          </>
        )}
      </Async>
    </FormDialog>
  );
}

function obstacleOf(order: TeamOrder): 'unpaid' | 'nothingToShip' | 'atRisk' | null {
  if (order.status !== 'paid') return 'unpaid';
  if (!possibleSteps(order).includes('ship')) return 'nothingToShip';
  return isInDoubt(order) ? 'atRisk' : null;
}
