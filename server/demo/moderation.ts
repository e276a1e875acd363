import type { NewReport } from '@markethall/shared';
import { findUserId } from '../src/modules/people/accounts/queries';
import { isOnSale, selectProducts } from '../src/modules/catalogue/products/queries';
import { fileReport } from '../src/modules/back-office/moderation/file-report';
import { reports } from '../src/modules/back-office/moderation/tables';
import type { Deps } from '../src/infra/deps';
import { DEMO_BUYERS } from './people';

const COMPLAINTS: Pick<NewReport, 'reason' | 'details'>[] = [
  { reason: 'misleading', details: 'Demo report: the picture makes it look larger than it is.' },
  { reason: 'counterfeit', details: 'Demo report: I have seen this design in another shop.' },
];

/** Has two demo buyers report a product, so that the owner has something to moderate. */
export async function makeReports(deps: Deps): Promise<void> {
  const [product] = await selectProducts(deps, isOnSale, 1);
  if (!product || (await deps.db.$count(reports)) > 0) return;

  // Visitors sign in as the first buyer, who should still be able to report it.
  for (const [place, { user }] of DEMO_BUYERS.slice(1).entries()) {
    const complaint = COMPLAINTS[place];
    const reporterId = complaint && (await findUserId(deps.db, user.email));
    if (reporterId)
      await fileReport(deps, reporterId, { kind: 'product', id: product.id, ...complaint });
  }
}
