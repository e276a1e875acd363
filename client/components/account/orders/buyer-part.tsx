import type { AfterSale } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ContactShop } from '@/components/sales/conversations/contact-shop';
import { DownloadList } from '@/components/sales/downloads/download-list';
import type { Downloads } from '@/components/sales/downloads/use-downloads';
import { endsUnpaid } from '@/components/sales/orders/timeline-steps';
import type { BuyerPartProps } from '@/components/sales/orders/use-live-order';
import { CancelPart } from '@/components/sales/refunds/cancel-part';
import { BuyerRefundRow } from '@/components/sales/refunds/refund-row';
import { BuyerReturn } from '@/components/sales/returns/buyer-return';
import { RequestReturn } from '@/components/sales/returns/request-return';
import { OrderReviews, type Reviewables } from '@/components/sales/reviews/order-reviews';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { ShopPart } from './shop-part';

/** A seller order with its downloads, reviews, returns and refunds, and the buyer's actions. */
export function BuyerPart({
  afterSale,
  downloads,
  reviewables,
  ...props
}: BuyerPartProps & {
  afterSale?: AfterSale;
  downloads: Downloads;
  reviewables: Reviewables;
}): ReactNode {
  const t = useTranslations('orders.part');
  const files = downloads.files.filter(({ sellerOrderId }) => sellerOrderId === props.part.id);
  const state =
    afterSale && [afterSale.canCancel, ...afterSale.returns.map(({ status }) => status)].join();
  return (
    <FocusKeeper state={state}>
      <ShopPart order={props.order} part={props.part}>
        {files.length > 0 && (
          <div>
            <h3 className="mb-3 text-sm font-medium">{t('downloads')}</h3>
            <DownloadList
              files={files}
              save={downloads.save}
              isGivenUp={endsUnpaid(props.part.status)}
            />
          </div>
        )}
        <OrderReviews reviewables={reviewables} shop={props.part.shop} access={props.access} />
        {afterSale && <PartAfterSale afterSale={afterSale} {...props} />}
        <div className="empty:hidden">
          <ContactShop sellerId={props.part.shop.id} sellerOrderId={props.part.id} />
        </div>
      </ShopPart>
    </FocusKeeper>
  );
}

function PartAfterSale({
  afterSale,
  ...props
}: BuyerPartProps & { afterSale: AfterSale }): ReactNode {
  const t = useTranslations('orders.part');
  const { canCancel, returnable, returns, refunds } = afterSale;
  return (
    <>
      {returns.map((one) => (
        <BuyerReturn key={one.id} of={one} access={props.access} reload={props.reload} />
      ))}
      {refunds.length > 0 && (
        <ul aria-label={t('refundsFrom', { shop: props.part.shop.name })} className="space-y-4">
          {refunds.map((refund) => (
            <BuyerRefundRow key={refund.id} refund={refund} part={props.part} />
          ))}
        </ul>
      )}
      {(canCancel || returnable.length > 0) && (
        <div className="flex flex-wrap items-center gap-x-2 gap-y-3">
          <p className="grow basis-52 text-sm text-muted">
            {canCancel ? t('canCancel') : t('canReturn')}
          </p>
          {canCancel && <CancelPart {...props} />}
          {returnable.length > 0 && <RequestReturn {...props} returnable={returnable} />}
        </div>
      )}
    </>
  );
}
