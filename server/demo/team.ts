import { findOrCreateUser } from '../src/modules/people/accounts/create-user';
import { listShopsOf } from '../src/modules/people/sellers/queries';
import { acceptInvitation } from '../src/modules/people/sellers/teams/accept';
import { invite } from '../src/modules/people/sellers/teams/invite';
import type { Deps } from '../src/infra/deps';
import { DEMO_DOMAIN, demoUser } from './people';
import type { DemoSeller } from './seller';

const MEMBERS = [
  { user: demoUser('Marit Solberg', 'manager'), role: 'manager' },
  { user: demoUser('Otis Bramwell', 'packer'), role: 'fulfilment' },
] as const;

export async function addTeam(deps: Deps, owner: DemoSeller): Promise<void> {
  for (const { user: details, role } of MEMBERS) {
    const member = await findOrCreateUser(deps, details);
    if ((await listShopsOf(deps.db, member.id)).length > 0) continue;
    const { url } = await invite(deps, owner, { email: member.email, role });
    await acceptInvitation(deps, member, url.slice(url.lastIndexOf('/') + 1));
  }
  await invite(deps, owner, { email: `apprentice@${DEMO_DOMAIN}`, role: 'fulfilment' });
}
