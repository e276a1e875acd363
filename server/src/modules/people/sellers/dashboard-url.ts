import type { Deps } from '../../../infra/deps';

/** Links to a page under /seller and selects the shop, as the user may have another one open. */
export function dashboardUrl({ publicUrl }: Deps, sellerId: string, path: string): string {
  return `${publicUrl}/seller/go/${sellerId}${path}`;
}
