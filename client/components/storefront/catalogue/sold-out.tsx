'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useApi } from '@/lib/api/use-api';

/** The label of a product with nothing left, unless the visitor's own checkout holds the rest. */
export function SoldOut({ productId }: { productId: string }): ReactNode {
  const t = useTranslations('site');
  const reserved = useApi('GET /cart/reserved', {}).data?.data ?? [];
  return t(reserved.some((item) => item.productId === productId) ? 'reservedForYou' : 'soldOut');
}
