'use client';

import type { ShopReview } from '@markethall/shared';
import { Star } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ProductLink } from '@/components/sales/reviews/product-link';
import { RatingSummary } from '@/components/sales/reviews/rating-summary';
import { ReplyText, ReviewText } from '@/components/sales/reviews/review-text';
import { STAR_COUNTS } from '@/components/sales/reviews/stars';
import { useShop, useShopParams } from '@/components/staff/dashboard/shop-context';
import { ReportButton } from '@/components/storefront/moderation/report-button';
import { Card } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { FilterBar, FilterSelect } from '@/components/ui/table-filters';
import { type Saved, useSaved } from '@/components/ui/use-saved';
import { useApi } from '@/lib/api/use-api';
import { usePagedList } from '@/lib/api/use-paged-list';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { ReplyButtons } from './reply-buttons';

export function ReviewsPage(): ReactNode {
  const t = useTranslations('reviews');
  const params = useShopParams();
  const filters = useUrlFilters('status', 'stars');
  const statuses = { unanswered: t('page.unanswered'), answered: t('page.answered') };
  const status = oneOf(statuses, filters.get('status'));
  const stars = STAR_COUNTS.find((count) => String(count) === filters.get('stars'));
  const list = usePagedList('GET /sellers/:sellerId/reviews', { params, query: { status, stars } });
  const summary = useApi('GET /sellers/:sellerId/review-summary', { params }).data;
  const saved = useSaved(list.page);
  const none = <EmptyState icon={Star} title={t('page.none.title')} text={t('page.none.text')} />;

  return (
    <>
      <PageHeader title={t('title')} description={t('page.description')} />
      <div className="flex flex-col gap-6 xl:flex-row-reverse xl:items-start">
        {summary?.rating && (
          <Card className="p-4 sm:p-6 xl:w-80">
            <RatingSummary
              summary={summary}
              chosen={stars}
              onChoose={(count) => filters.set('stars', String(count ?? ''))}
            />
          </Card>
        )}
        <Card className="flex-1">
          <FilterBar>
            <FilterSelect
              filters={filters}
              name="status"
              label={t('page.filter')}
              all={t('page.all')}
              options={statuses}
            />
          </FilterBar>
          <FocusKeeper
            state={list.page.data?.data
              .filter(({ reply }) => !reply)
              .map(({ id }) => id)
              .join()}
          >
            <Paged list={list} filters={filters} empty={none}>
              {(reviews) => (
                <ul aria-label={t('title')} className="divide-y">
                  {reviews.map((review) => (
                    <ReviewRow key={review.id} review={review} saved={saved} />
                  ))}
                </ul>
              )}
            </Paged>
          </FocusKeeper>
        </Card>
      </div>
    </>
  );
}

function ReviewRow({ review, saved }: { review: ShopReview; saved: Saved }): ReactNode {
  const { product } = review;
  return (
    <li className="space-y-3 px-4 py-5 sm:px-6">
      {product && <ProductLink product={product} href={`/seller/products/${product.id}`} />}
      <ReviewText review={review} />
      <ReplyText review={review} shopName={useShop().name} />
      <div className="flex flex-wrap items-center gap-2">
        <ReplyButtons review={review} saved={saved} />
        <div className="ml-auto">
          <ReportButton kind="review" id={review.id} />
        </div>
      </div>
    </li>
  );
}
