'use client';

import type { Page, Review, ReviewSummary, ShopReview } from '@markethall/shared';
import { Star } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ProductLink } from '@/components/sales/reviews/product-link';
import { RatingSummary } from '@/components/sales/reviews/rating-summary';
import { ReplyText, ReviewText } from '@/components/sales/reviews/review-text';
import { ReportButton } from '@/components/storefront/moderation/report-button';
import { ErrorState } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Pager } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { usePagedList } from '@/lib/api/use-paged-list';
import { pathOf } from '@/lib/urls';

interface PublicReviewsProps {
  of: 'products' | 'shops';
  id: string;
  shopName: string;
  limit: number;
  summary: ReviewSummary;
  /** The server-rendered first page, shown until the browser has loaded one. */
  first: Page<Review | ShopReview>;
}

export function PublicReviews(props: PublicReviewsProps): ReactNode {
  const { of, id, shopName, limit, summary, first } = props;
  const t = useTranslations('reviews');
  const [stars, setStars] = useState<number>();
  const { page, paging } = usePagedList(`GET /${of}/:idOrSlug/reviews`, {
    params: { idOrSlug: id },
    query: { stars, limit },
  });
  const reviews: (Review | ShopReview)[] = (page.data ?? first).data;

  return (
    <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-[17rem_minmax(0,1fr)] lg:gap-16">
      <RatingSummary summary={summary} chosen={stars} onChoose={setStars} />
      <Card>
        {stars && (
          <div className="flex items-center justify-between gap-3 border-b px-4 py-2.5 text-sm sm:px-6">
            {t('spread.only', { stars })}
            <Button variant="ghost" size="sm" onClick={() => setStars(undefined)}>
              {t('spread.showAll')}
            </Button>
          </div>
        )}
        {page.error ? (
          <ErrorState error={page.error} retry={page.mutate} />
        ) : reviews.length === 0 ? (
          <EmptyState icon={Star} tone="neutral" title={t('spread.none')} />
        ) : (
          <ul aria-label={t('title')} aria-busy={page.isLoading} className="divide-y">
            {reviews.map((review) => (
              <ListedReview key={review.id} review={review} shopName={shopName} />
            ))}
          </ul>
        )}
        <Pager {...paging} />
      </Card>
    </div>
  );
}

function ListedReview({
  review,
  shopName,
}: {
  review: Review | ShopReview;
  shopName: string;
}): ReactNode {
  const product = 'product' in review && review.product;
  return (
    <li className="space-y-3 px-4 py-5 sm:px-6">
      <ReviewText review={review} />
      <ReplyText review={review} shopName={shopName} />
      <div className="flex items-center gap-3">
        {product && <ProductLink product={product} href={pathOf('products', product.slug)} />}
        <div className="-my-1 -mr-3 ml-auto">
          <ReportButton kind="review" id={review.id} />
        </div>
      </div>
    </li>
  );
}
