import type { Review } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ReviewText } from '@/components/sales/reviews/review-text';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { TextAreaField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import type { Saved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';

/** Buttons for the seller to write, edit and remove a reply to a review. */
export function ReplyButtons({ review, saved }: { review: Review; saved: Saved }): ReactNode {
  const t = useTranslations('reviews.reply');
  const params = { ...useShopParams(), reviewId: review.id };

  async function save(body: { text: string }): Promise<void> {
    await callApi('PUT /sellers/:sellerId/reviews/:reviewId/reply', { params, body });
    await saved(t('published'));
  }

  async function remove(): Promise<void> {
    await callApi('DELETE /sellers/:sellerId/reviews/:reviewId/reply', { params });
    await saved(t('removed'));
  }

  return (
    <>
      <FormDialog
        trigger={
          <Button variant="secondary" size="sm">
            {t(review.reply ? 'edit' : 'write')}
          </Button>
        }
        title={t('title')}
        description={t('description')}
        submitLabel={t('publish')}
        record={{ text: review.reply?.text ?? null }}
        read={(values) => ({ text: values.text('text') })}
        save={save}
      >
        <div className="rounded-xl bg-sunken px-4 py-3">
          <ReviewText review={review} />
        </div>
        <TextAreaField name="text" label={t('text')} defaultValue={review.reply?.text} />
      </FormDialog>
      {review.reply && (
        <ConfirmDialog
          title={t('remove.title')}
          description={t('remove.description')}
          confirmLabel={t('remove.button')}
          cancelLabel={t('remove.cancel')}
          action={remove}
        >
          <Button variant="ghost" size="sm">
            {t('remove.button')}
          </Button>
        </ConfirmDialog>
      )}
    </>
  );
}
