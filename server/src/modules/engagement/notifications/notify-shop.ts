import type { ShopRole } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { type Email, queueMail } from '../../core';
import { listStaff, dashboardUrl } from '../../people';

interface ShopEmail {
  sellerId: string;
  minRole: ShopRole;
  key: string;
  /** Receives the URL of the dashboard page at `path`. */
  write: (url: string) => Email;
  path: string;
}

/** Emails each team member who has at least `minRole`, in their own language. */
export async function notifyShop(deps: Deps, mail: ShopEmail): Promise<void> {
  const { sellerId, minRole, key, path, write } = mail;
  const url = dashboardUrl(deps, sellerId, path);
  for (const to of await listStaff(deps.db, sellerId, minRole)) {
    await queueMail(deps, deps.db, { key: `${key}:${to.id}`, to, write: () => write(url) });
  }
}
