import type { Insights } from '@markethall/shared';
import type { Days } from '@markethall/shared/calendar';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { type Loaded, useApi } from '@/lib/api/use-api';

/** The shop's figures in its dashboard, and the marketplace's in the owner's. */
export function useInsights(days: Days): Loaded<Insights> {
  return useApi(...useStaff().route('GET /admin/insights', { query: days }));
}
