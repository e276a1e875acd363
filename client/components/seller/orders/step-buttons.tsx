import type { FulfilmentStep, NewShipment, TeamOrder } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Step } from '@/components/staff/seller-orders/seller-order-progress';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { FormDialog } from '@/components/ui/form-dialog';
import { callApi } from '@/lib/api/browser';
import { useFormat } from '@/lib/i18n/format';
import { readShipment, ShipmentFields } from './shipment-fields';

const ORDER = 'POST /sellers/:sellerId/orders/:sellerOrderId';

interface StepProps {
  order: TeamOrder;
  variant: 'primary' | 'secondary';
  /** Awaits a request, then shows the updated order and a success toast. */
  show: (request: Promise<TeamOrder>, message: string) => Promise<void>;
}

function paramsOf({ sellerId, id }: TeamOrder): { sellerId: string; sellerOrderId: string } {
  return { sellerId, sellerOrderId: id };
}

export function fulfil(order: TeamOrder, body: FulfilmentStep): Promise<TeamOrder> {
  return callApi(`${ORDER}/fulfilment`, { params: paramsOf(order), body });
}

function Ship({ order, variant, show }: StepProps): ReactNode {
  const t = useTranslations('sellerOrders.steps.ship');

  async function save(body: NewShipment): Promise<void> {
    const request = callApi(`${ORDER}/shipments`, { params: paramsOf(order), body });
    await show(request, t((await request).fulfilment === 'shipped' ? 'done' : 'partDone'));
  }

  return (
    <FormDialog
      trigger={<Button variant={variant}>{t('label')}</Button>}
      title={t('label')}
      description={t('description')}
      submitLabel={t('label')}
      read={(values) => readShipment(values, order)}
      save={save}
    >
      <ShipmentFields order={order} />
    </FormDialog>
  );
}

function Ready({ order, variant, show }: StepProps): ReactNode {
  const t = useTranslations('sellerOrders.steps');
  const action = (): Promise<void> =>
    show(fulfil(order, { status: 'ready_for_pickup' }), t('ready.done'));
  return (
    <ActionButton variant={variant} action={action}>
      {t('ready.label')}
    </ActionButton>
  );
}

function Deliver({ order, variant, show }: StepProps): ReactNode {
  const t = useTranslations('sellerOrders.steps');
  const done = order.delivery?.kind === 'pickup' ? 'collected' : 'delivered';
  return (
    <FormDialog
      trigger={<Button variant={variant}>{t(`${done}.label`)}</Button>}
      title={t(`${done}.title`)}
      description={t('completes')}
      submitLabel={t(`${done}.label`)}
      read={(): FulfilmentStep => ({ status: 'delivered' })}
      save={(step) => show(fulfil(order, step), t(`${done}.done`))}
    />
  );
}

function MarkPaid({ order, variant, show }: StepProps): ReactNode {
  const t = useTranslations('sellerOrders.steps');
  const format = useFormat();
  const money = (amount: number): string => format.money(amount, order.currency);
  const { commission = 0, buyerFee } = order;
  const description =
    commission + buyerFee > 0
      ? t(buyerFee > 0 ? 'markPaid.debtWithFee' : 'markPaid.debt', {
          commission: money(commission),
          buyerFee: money(buyerFee),
        })
      : t('markPaid.final');
  return (
    <FormDialog
      trigger={<Button variant={variant}>{t('markPaid.label')}</Button>}
      title={t('markPaid.title', { total: money(order.total) })}
      description={description}
      submitLabel={t('markPaid.label')}
      read={() => paramsOf(order)}
      save={(params) => show(callApi(`${ORDER}/mark-paid`, { params }), t('markPaid.done'))}
    />
  );
}

function Cancel({ order, show }: StepProps): ReactNode {
  const t = useTranslations('sellerOrders.steps');
  return (
    <ConfirmDialog
      title={t('cancel.title')}
      description={t('cancel.description')}
      confirmLabel={t('cancel.label')}
      cancelLabel={t('cancel.keep')}
      action={() => show(callApi(`${ORDER}/cancel`, { params: paramsOf(order) }), t('cancel.done'))}
    >
      <Button variant="secondary">{t('cancel.label')}</Button>
    </ConfirmDialog>
  );
}

export const STEP_BUTTONS: Record<Step, (props: StepProps) => ReactNode> = {
  ship: Ship,
  ready: Ready,
  deliver: Deliver,
  markPaid: MarkPaid,
  cancel: Cancel,
};
