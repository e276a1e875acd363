import type { BuyerRefund, NewRefund } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { FormDialog } from '@/components/ui/form-dialog';
import { useToast } from '@/components/ui/toast';
import { createOnce } from '@/lib/api/browser';
import { ApiError } from '@/lib/api/errors';
import { useReload } from '@/lib/api/use-reload';
import { useFormat } from '@/lib/i18n/format';
import { readRefund, RefundFields, type RefundFieldsProps } from './refund-fields';

/** Returns a function that formats the toast for a new refund. */
export function useRefundMessage(): (refund: BuyerRefund) => string {
  const t = useTranslations('refunds');
  const format = useFormat();
  return ({ amount, currency, status }) =>
    amount === 0
      ? t('created.free')
      : t(`created.${status}`, { amount: format.money(amount, currency) });
}

export function RefundDialog({
  trigger,
  ...fields
}: RefundFieldsProps & { trigger: ReactNode }): ReactNode {
  const t = useTranslations('refunds');
  const format = useFormat();
  const { order, refundable } = fields;
  const { route } = useStaff();
  const reload = useReload();
  const toast = useToast();
  const refundMessage = useRefundMessage();

  async function save(body: NewRefund): Promise<void> {
    const params = { sellerOrderId: order.id };
    const refund = await createOnce(
      ...route('POST /admin/orders/:sellerOrderId/refunds', { params, body }),
    );
    await reload();
    if (refund.status === 'failed') throw new ApiError(refund.failure ?? refundMessage(refund));
    toast(refundMessage(refund));
  }

  return (
    <FormDialog
      trigger={trigger}
      title={t('form.title', { number: order.number })}
      description={
        order.total === 0
          ? t('form.nothingCharged')
          : t('form.description', { amount: format.money(refundable.amount, order.currency) })
      }
      submitLabel={t('form.submit')}
      read={(values) => readRefund(values, refundable)}
      save={save}
    >
      <RefundFields {...fields} />
    </FormDialog>
  );
}
