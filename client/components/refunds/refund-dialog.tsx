import type { BuyerRefund, NewRefund } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/dashboard/form-dialog';
import { useStaff } from '@/components/dashboard/use-staff';
import { useToast } from '@/components/ui/toast';
import { createOnce } from '@/lib/api/browser';
import { ApiError } from '@/lib/api/errors';
import { useReload } from '@/lib/api/use-reload';
import { readRefund, RefundFields, type RefundFieldsProps } from './refund-fields';

export function refundNews({ amount, currency, status }: BuyerRefund): string {
  const money = formatMoney(amount, currency);
  return status === 'pending' ? `The refund of ${money} is on its way.` : `${money} is refunded.`;
}

export function RefundDialog({
  trigger,
  ...fields
}: RefundFieldsProps & { trigger: ReactNode }): ReactNode {
  const { order, refundable } = fields;
  const { route } = useStaff();
  const reload = useReload();
  const toast = useToast();

  async function save(body: NewRefund): Promise<void> {
    const params = { sellerOrderId: order.id };
    const refund = await createOnce(
      ...route('POST /admin/orders/:sellerOrderId/refunds', { params, body }),
    );
    await reload();
    if (refund.status === 'failed') throw new ApiError(refund.failure ?? 'The refund failed.');
    toast(refundNews(refund));
  }

  return (
    <FormDialog
      trigger={trigger}
      title={`Refund order #${order.number}`}
      description={`${formatMoney(refundable.amount, order.currency)} is left to refund. A refund cannot be undone.`}
      submitLabel="Refund"
      read={(values) => readRefund(values, refundable)}
      save={save}
    >
      <RefundFields {...fields} />
    </FormDialog>
  );
}
