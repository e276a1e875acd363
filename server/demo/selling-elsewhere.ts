import { findOrCreateUser } from '../src/features/accounts/create-user';
import { createKey } from '../src/features/api-keys/create-key';
import { listOwnProducts } from '../src/features/catalogue/queries';
import { createLink } from '../src/features/payment-links/change-links';
import { listLinks } from '../src/features/payment-links/queries';
import { listShopsOf } from '../src/features/sellers/queries';
import { onlyRow } from '../src/infra/db/database';
import type { Deps } from '../src/infra/deps';
import { demoUser } from './people';

/** Gives the demo's seller a payment link, and the key that the buy button's preview needs. */
export async function addLinkAndKey(deps: Deps): Promise<void> {
  // The seller exists, so the name given here is not used.
  const user = await findOrCreateUser(deps, demoUser('Juniper', 'juniper'));
  const { id: sellerId } = onlyRow(await listShopsOf(deps.db, user.id));
  if ((await listLinks(deps, sellerId, { limit: 1 })).data.length > 0) return;

  const origins = ['https://shop.example.com'];
  await createKey(deps, { sellerId, user }, { name: 'Demo site', kind: 'publishable', origins });
  const { data } = await listOwnProducts(deps, sellerId, { status: 'active', limit: 1 });
  await createLink(deps, sellerId, { productId: onlyRow(data).id, name: 'Demo: market stall' });
}
