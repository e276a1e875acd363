import type { ShopRole } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { type Email, queueMail } from '../../core';
import { listStaff, dashboardUrl } from '../../people';

interface ShopMail {
  sellerId: string;
  least: ShopRole;
  key: string;
  /** Is given the dashboard's page at `path`. */
  write: (url: string) => Email;
  path: string;
}

/** Writes to each member whose role is at least `least`, in their own language. */
export async function tellShop(deps: Deps, mail: ShopMail): Promise<void> {
  const { sellerId, least, key, path, write } = mail;
  const url = dashboardUrl(deps, sellerId, path);
  for (const to of await listStaff(deps.db, sellerId, least)) {
    await queueMail(deps, deps.db, { key: `${key}:${to.id}`, to, write: () => write(url) });
  }
}
