import type { AfterSale, Protection } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { isPartlyShipped } from '@/components/sales/orders/left-to-ship';
import type { SellerOrderActionProps } from '@/components/sales/orders/use-live-order';
import { ConfirmReceipt } from '@/components/sales/protection/confirm-receipt';
import { ProtectionNote } from '@/components/sales/protection/protection-note';
import { CancelSellerOrder } from '@/components/sales/refunds/cancel-seller-order';
import { RequestReturn } from '@/components/sales/returns/request-return';
import { isOpenReturn } from '@/components/sales/returns/return-labels';
import { dateTag } from '@/components/ui/date-tag';

type AfterSaleProps = SellerOrderActionProps & { afterSale: AfterSale };

/** Where the buyer's payment is. While it is held, they can confirm receipt or report a problem. */
export function PaymentProtection(props: AfterSaleProps): ReactNode {
  const t = useTranslations('protection');
  const { protection, receivedAt, canConfirmReceipt, returnable } = props.afterSale;

  if (protection?.isHeld) {
    const actions = (
      <>
        {canConfirmReceipt && <ConfirmReceipt {...props} />}
        {returnable.length > 0 && (
          <RequestReturn {...props} returnable={returnable} wording="problem" />
        )}
      </>
    );
    return (
      <ProtectionNote title={t('order.title')} actions={actions}>
        <HeldUntil {...props} protection={protection} />
      </ProtectionNote>
    );
  }
  if (!protection?.releasedAt) return null;
  return (
    <ProtectionNote title={t('title')}>
      {receivedAt && <>{t.rich('order.received', dateTag(receivedAt))} </>}
      {t.rich('order.released', dateTag(protection.releasedAt))}
    </ProtectionNote>
  );
}

function HeldUntil({
  sellerOrder,
  afterSale,
  protection,
}: AfterSaleProps & { protection: Protection }): ReactNode {
  const t = useTranslations('protection.order');
  const { releaseAt, cancelAt, releaseAfterDays: days } = protection;
  if (afterSale.returns.some(isOpenReturn)) return t('problem');
  if (sellerOrder.fulfilment === 'delivered' || sellerOrder.fulfilment === 'cancelled')
    return releaseAt ? t.rich('delivered', dateTag(releaseAt, { withTime: true })) : t('waiting');
  return (
    <>
      {t('untilDelivery', { days })}{' '}
      {cancelAt &&
        t.rich(
          isPartlyShipped(sellerOrder) ? 'rest' : (sellerOrder.delivery?.kind ?? 'shipping'),
          dateTag(cancelAt),
        )}
      {releaseAt && t.rich('latest', dateTag(releaseAt))}
    </>
  );
}

/** The buyer's actions that `PaymentProtection` does not already offer. */
export function AfterSaleActions(props: AfterSaleProps): ReactNode {
  const t = useTranslations('orders.sellerOrder');
  const tProtection = useTranslations('protection.order');
  const { canCancel, canConfirmReceipt, returnable, protection } = props.afterSale;
  const offersReceipt = canConfirmReceipt && !protection?.isHeld;
  const offersReturn = returnable.length > 0 && !protection?.isHeld;
  if (!canCancel && !offersReceipt && !offersReturn) return null;
  const question = offersReceipt ? tProtection('hasItArrived') : t('canReturn');

  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-3">
      <p className="grow basis-52 text-sm text-muted">{canCancel ? t('canCancel') : question}</p>
      <div className="flex flex-wrap gap-2">
        {canCancel && <CancelSellerOrder {...props} />}
        {offersReceipt && <ConfirmReceipt {...props} />}
        {offersReturn && <RequestReturn {...props} returnable={returnable} wording="request" />}
      </div>
    </div>
  );
}
