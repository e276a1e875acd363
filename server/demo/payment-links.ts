import { createKey } from '../src/modules/people/api-keys/create-key';
import { listOwnProducts } from '../src/modules/catalogue/products/queries';
import { createLink } from '../src/modules/buying/payment-links/change-links';
import { listLinks } from '../src/modules/buying/payment-links/queries';
import { onlyRow } from '../src/infra/db/database';
import type { Deps } from '../src/infra/deps';
import type { DemoSeller } from './seller';

/** Gives the demo's seller a payment link, and the key that the buy button's preview needs. */
export async function addLinkAndKey(deps: Deps, { sellerId, user }: DemoSeller): Promise<void> {
  if ((await listLinks(deps, sellerId, { limit: 1 })).data.length > 0) return;

  const origins = ['https://shop.example.com'];
  await createKey(deps, { sellerId, user }, { name: 'Demo site', kind: 'publishable', origins });
  const { data } = await listOwnProducts(deps, sellerId, { status: 'active', limit: 1 });
  await createLink(deps, sellerId, { productId: onlyRow(data).id, name: 'Demo: market stall' });
}
