import { findOrCreateUser } from '../src/features/accounts/create-user';
import { addAddress } from '../src/features/addresses/address-book';
import { listShopsOf } from '../src/features/sellers/queries';
import { acceptInvitation } from '../src/features/teams/accept';
import { invite } from '../src/features/teams/invite';
import type { Deps } from '../src/infra/deps';
import { onlyRow } from '../src/infra/db/database';
import { DEMO_BUYERS, DEMO_DOMAIN, demoUser } from './people';

const HELPERS = [
  { user: demoUser('Marit Solberg', 'manager'), role: 'manager' },
  { user: demoUser('Otis Bramwell', 'packer'), role: 'fulfilment' },
] as const;

/** Gives the demo's seller a team, and its buyer a saved address. The shops must exist. */
export async function addTeamAndAddress(deps: Deps): Promise<void> {
  const [buyer] = DEMO_BUYERS;
  await addAddress(deps.db, (await findOrCreateUser(deps, buyer.user)).id, buyer.address);

  // The seller exists, so the name given here is not used.
  const user = await findOrCreateUser(deps, demoUser('Juniper', 'juniper'));
  const owner = { user, sellerId: onlyRow(await listShopsOf(deps.db, user.id)).id };
  for (const { user: details, role } of HELPERS) {
    const helper = await findOrCreateUser(deps, details);
    if ((await listShopsOf(deps.db, helper.id)).length > 0) continue;
    const { url } = await invite(deps, owner, { email: helper.email, role });
    await acceptInvitation(deps, helper, url.slice(url.lastIndexOf('/') + 1));
  }
  await invite(deps, owner, { email: `apprentice@${DEMO_DOMAIN}`, role: 'fulfilment' });
}
