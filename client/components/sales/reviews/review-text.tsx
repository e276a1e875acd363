import type { Review } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LocalTime } from '@/components/ui/local-time';
import { Stars } from './stars';

export function ReviewText({ review }: { review: Review }): ReactNode {
  const t = useTranslations('reviews');
  const day = (): ReactNode => <LocalTime value={review.editedAt ?? review.createdAt} />;
  return (
    <div className="min-w-0">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
        <Stars value={review.stars} />
        <span className="font-medium">{review.author ?? t('nameless')}</span>
        <span className="text-muted">{review.editedAt ? t.rich('edited', { day }) : day()}</span>
      </div>
      {review.text && (
        <p className="mt-2 text-[15px] leading-relaxed whitespace-pre-line">{review.text}</p>
      )}
    </div>
  );
}

export function ReplyText({
  review: { reply },
  shopName,
}: {
  review: Review;
  shopName: string;
}): ReactNode {
  const t = useTranslations('reviews');
  if (!reply) return null;
  return (
    <div className="rounded-xl bg-sunken px-4 py-3 text-sm">
      <p className="flex flex-wrap gap-x-3 text-muted">
        <span className="font-medium text-ink">{t('replyFrom', { shop: shopName })}</span>
        <LocalTime value={reply.at} />
      </p>
      <p className="mt-1 leading-relaxed whitespace-pre-line">{reply.text}</p>
    </div>
  );
}
