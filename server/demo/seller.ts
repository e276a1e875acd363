import { findOrCreateUser } from '../src/modules/people/accounts/create-user';
import { listShopsOf } from '../src/modules/people/sellers/queries';
import { onlyRow } from '../src/infra/db/database';
import type { Deps } from '../src/infra/deps';
import type { User } from '../src/infra/http/handler';
import { demoUser } from './people';
import { DEMO_SHOPS } from './shops';

/** The seller that visitors sign in as. */
export const DEMO_SELLER = demoUser(DEMO_SHOPS[0].sellerName, DEMO_SHOPS[0].handle);

export interface DemoSeller {
  user: User;
  sellerId: string;
}

/** Call this only after the demo shops have been opened. */
export async function findDemoSeller(deps: Deps): Promise<DemoSeller> {
  const user = await findOrCreateUser(deps, DEMO_SELLER);
  return { user, sellerId: onlyRow(await listShopsOf(deps.db, user.id)).id };
}
