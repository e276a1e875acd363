import type { Deps } from '../../../infra/deps';

/** A page under /seller, by way of its shop: the reader may have had another one open last. */
export function dashboardUrl({ publicUrl }: Deps, sellerId: string, path: string): string {
  return `${publicUrl}/seller/go/${sellerId}${path}`;
}
