import type { FulfilmentStep, SellerOrder } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/dashboard/form-dialog';
import type { Step } from '@/components/orders/sale-progress';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { callApi } from '@/lib/api/browser';
import { readTracking, TrackingFields } from './tracking-fields';

const ORDER = 'POST /sellers/:sellerId/orders/:sellerOrderId';

interface StepProps {
  order: SellerOrder;
  variant: 'primary' | 'secondary';
  /** Shows the order that a request answers, and says what was done. */
  show: (request: Promise<SellerOrder>, message: string) => Promise<void>;
}

function paramsOf({ sellerId, id }: SellerOrder): { sellerId: string; sellerOrderId: string } {
  return { sellerId, sellerOrderId: id };
}

function fulfil(order: SellerOrder, body: FulfilmentStep): Promise<SellerOrder> {
  return callApi(`${ORDER}/fulfilment`, { params: paramsOf(order), body });
}

function Ship({ order, variant, show }: StepProps): ReactNode {
  const isShipped = order.fulfilment === 'shipped';
  const label = isShipped ? 'Edit tracking' : 'Mark as shipped';
  return (
    <FormDialog
      trigger={<Button variant={variant}>{label}</Button>}
      title={label}
      description="The buyer sees this on their order’s page. You can correct it until the order is delivered."
      submitLabel={isShipped ? 'Save' : label}
      read={readTracking}
      save={(step) =>
        show(fulfil(order, step), isShipped ? 'The tracking is saved.' : 'The order is shipped.')
      }
    >
      <TrackingFields tracking={order.tracking} />
    </FormDialog>
  );
}

function Ready({ order, variant, show }: StepProps): ReactNode {
  const action = (): Promise<void> =>
    show(fulfil(order, { status: 'ready_for_pickup' }), 'The order is ready for pickup.');
  return (
    <ActionButton variant={variant} action={action}>
      Mark as ready for pickup
    </ActionButton>
  );
}

function Deliver({ order, variant, show }: StepProps): ReactNode {
  const done = order.delivery?.kind === 'pickup' ? 'collected' : 'delivered';
  return (
    <FormDialog
      trigger={<Button variant={variant}>Mark as {done}</Button>}
      title={`Has it been ${done}?`}
      description="This completes the order, and cannot be undone."
      submitLabel={`Mark as ${done}`}
      read={(): FulfilmentStep => ({ status: 'delivered' })}
      save={(step) => show(fulfil(order, step), `The order is ${done}.`)}
    />
  );
}

function MarkPaid({ order, variant, show }: StepProps): ReactNode {
  const money = (amount: number): string => formatMoney(amount, order.currency);
  const debt =
    order.commission > 0
      ? `The commission of ${money(order.commission)} then becomes a debt, which is kept back from your next sales. `
      : '';
  return (
    <FormDialog
      trigger={<Button variant={variant}>Mark as paid</Button>}
      title={`Have you received ${money(order.total)}?`}
      description={`${debt}This cannot be undone.`}
      submitLabel="Mark as paid"
      read={() => paramsOf(order)}
      save={(params) => show(callApi(`${ORDER}/mark-paid`, { params }), 'The order is paid.')}
    />
  );
}

function Cancel({ order, show }: StepProps): ReactNode {
  return (
    <ConfirmDialog
      title="Cancel this order?"
      description="Its items go back into stock, and it can no longer be marked as paid."
      confirmLabel="Cancel order"
      cancelLabel="Keep it"
      action={() =>
        show(callApi(`${ORDER}/cancel`, { params: paramsOf(order) }), 'The order is cancelled.')
      }
    >
      <Button variant="secondary">Cancel order</Button>
    </ConfirmDialog>
  );
}

export const STEP_BUTTONS: Record<Step, (props: StepProps) => ReactNode> = {
  ship: Ship,
  correct: Ship,
  ready: Ready,
  deliver: Deliver,
  markPaid: MarkPaid,
  cancel: Cancel,
};
