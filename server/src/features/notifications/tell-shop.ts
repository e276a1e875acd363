import type { ShopRole } from '@markethall/shared';
import type { Deps } from '../../infra/deps';
import type { Letter } from '../mail/letter';
import { queueMail } from '../mail/queue-mail';
import { shopPageUrl } from '../sellers/page-url';
import { listStaff } from '../sellers/queries';

interface ShopMail {
  sellerId: string;
  least: ShopRole;
  key: string;
  /** Is given the dashboard's page at `path`. */
  write: (url: string) => Letter;
  path: string;
}

/** Writes to each member whose role is at least `least`, in their own language. */
export async function tellShop(deps: Deps, mail: ShopMail): Promise<void> {
  const { sellerId, least, key, path, write } = mail;
  const url = shopPageUrl(deps, sellerId, path);
  for (const to of await listStaff(deps.db, sellerId, least)) {
    await queueMail(deps, deps.db, { key: `${key}:${to.id}`, to, write: () => write(url) });
  }
}
