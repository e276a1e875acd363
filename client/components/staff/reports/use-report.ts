import type { Insights } from '@markethall/shared';
import type { Days } from '@markethall/shared/calendar';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { type Loaded, useApi } from '@/lib/api/use-api';

/**
 * Loads the shop's report in a seller's dashboard, and the marketplace's in the admin dashboard.
 */
export function useReport(days: Days): Loaded<Insights> {
  return useApi(...useStaff().route('GET /admin/insights', { query: days }));
}
