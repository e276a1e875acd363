'use client';

import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { useSite } from '@/components/ui/site/site-context';
import { useApi } from '@/lib/api/use-api';
import { useReload } from '@/lib/api/use-reload';

// Loaded on demand, because few visitors to a product page have bought it.
const OwnReview = dynamic(() =>
  import('@/components/sales/reviews/own-review').then((module) => module.OwnReview),
);

interface ReviewInvitationProps {
  productId: string;
  shopName: string;
}

/**
 * Invites a signed-in buyer of the product to review it. Guests write reviews from their order
 * page.
 */
export function ReviewInvitation(props: ReviewInvitationProps): ReactNode {
  return useSite().viewer.user && <ForUser {...props} />;
}

function ForUser({ productId, shopName }: ReviewInvitationProps): ReactNode {
  const t = useTranslations('reviews.own');
  const router = useRouter();
  const reloadLists = useReload();
  const { data } = useApi('GET /products/:productId/own-review', { params: { productId } });
  if (!data?.reviewable) return null;

  async function reload(): Promise<void> {
    router.refresh();
    await reloadLists();
  }

  return (
    <Card className="mb-8 px-4 py-4 sm:px-6">
      <OwnReview reviewable={data.reviewable} shopName={shopName} reload={reload}>
        <h3 className="text-sm font-medium">
          {t(data.reviewable.review ? 'yours' : 'invitation')}
        </h3>
      </OwnReview>
    </Card>
  );
}
