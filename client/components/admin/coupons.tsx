'use client';

import type { ReactNode } from 'react';
import { CouponsPage } from '@/components/staff/coupons/coupons-page';
import { callApi, createOnce } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useUrlFilters } from '@/lib/use-url-filters';

export function MarketplaceCoupons(): ReactNode {
  const filters = useUrlFilters('q');
  return (
    <CouponsPage
      issuer="marketplace"
      filters={filters}
      list={usePagedList('GET /admin/coupons', { query: { q: filters.get('q') } })}
      create={(body) => createOnce('POST /admin/coupons', { body })}
      change={(couponId, body) =>
        callApi('PATCH /admin/coupons/:couponId', { params: { couponId }, body })
      }
    />
  );
}
