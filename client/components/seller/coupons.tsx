'use client';

import type { ReactNode } from 'react';
import { CouponsPage } from '@/components/staff/coupons/coupons-page';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { callApi, createOnce } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useUrlFilters } from '@/lib/use-url-filters';

export function ShopCoupons(): ReactNode {
  const params = useShopParams();
  const filters = useUrlFilters('q');
  const query = { q: filters.get('q') };
  return (
    <CouponsPage
      issuer="shop"
      filters={filters}
      list={usePagedList('GET /sellers/:sellerId/coupons', { params, query })}
      create={({ fundedBy, ...body }) =>
        createOnce('POST /sellers/:sellerId/coupons', { params, body })
      }
      change={(couponId, body) =>
        callApi('PATCH /sellers/:sellerId/coupons/:couponId', {
          params: { ...params, couponId },
          body,
        })
      }
    />
  );
}
