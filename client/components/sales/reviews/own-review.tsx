import type { NewReview, Reviewable } from '@markethall/shared';
import { Star } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { Notice } from '@/components/ui/notice';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { ReviewForm } from './review-form';
import { ReplyText, ReviewText } from './review-text';

interface OwnReviewProps {
  reviewable: Reviewable;
  shopName: string;
  orderToken?: string;
  /** Reloads the page's data after a change. */
  reload: () => Promise<unknown>;
  /** Shown beside the buttons. */
  children: ReactNode;
}

/** A buyer's review of one product, with buttons to write, edit and remove it. */
export function OwnReview(props: OwnReviewProps): ReactNode {
  const { reviewable, shopName, orderToken, reload, children } = props;
  const { orderId, product, review, obstacle } = reviewable;
  const t = useTranslations('reviews.own');
  const toast = useToast();
  const [isWriting, setIsWriting] = useState(false);
  const access = { params: { orderId, productId: product.id }, orderToken };

  async function save(body: NewReview): Promise<void> {
    await callApi('PUT /orders/:orderId/reviews/:productId', { ...access, body });
    await reload();
    toast(t('published'));
  }

  async function remove(): Promise<void> {
    await callApi('DELETE /orders/:orderId/reviews/:productId', access);
    await reload();
    toast(t('removed'));
  }

  return (
    <FocusKeeper state={[isWriting, review?.id].join()}>
      <div role="group" aria-label={t('label', { title: product.title })} className="space-y-3">
        <div className="flex flex-wrap items-center gap-2">
          <div className="min-w-0 grow basis-44">{children}</div>
          {!isWriting && !obstacle && (
            <Button variant="secondary" size="sm" onClick={() => setIsWriting(true)}>
              {!review && <Star />} {t(review ? 'edit' : 'write')}
            </Button>
          )}
          {!isWriting && review && obstacle !== 'hidden' && (
            <ConfirmDialog
              title={t('remove.title')}
              description={t('remove.description')}
              confirmLabel={t('remove.confirm')}
              cancelLabel={t('remove.cancel')}
              action={remove}
            >
              <Button variant="ghost" size="sm">
                {t('remove.button')}
              </Button>
            </ConfirmDialog>
          )}
        </div>
        {obstacle && <Notice tone="info">{t(`obstacles.${obstacle}`)}</Notice>}
        {isWriting && <ReviewForm review={review} save={save} close={() => setIsWriting(false)} />}
        {!isWriting && review && (
          <>
            <ReviewText review={review} />
            <ReplyText review={review} shopName={shopName} />
          </>
        )}
      </div>
    </FocusKeeper>
  );
}
