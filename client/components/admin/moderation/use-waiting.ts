import type { Page } from '@markethall/shared';
import { MAX_COUNTED } from '@/components/staff/dashboard/waiting-card';
import { useApi } from '@/lib/api/use-api';

export const QUEUES = ['reports', 'products', 'shops'] as const;
export type Queue = (typeof QUEUES)[number];

/** Loads the first page of each queue, for the counts. */
export function useWaiting(): Record<Queue, Page<unknown> | undefined> {
  const query = { limit: MAX_COUNTED };
  return {
    reports: useApi('GET /admin/moderation/reports', { query }).data,
    products: useApi('GET /admin/moderation/products', { query }).data,
    shops: useApi('GET /admin/sellers', { query: { ...query, approval: 'pending' } }).data,
  };
}
