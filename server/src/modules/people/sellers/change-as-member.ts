import type { SellerChange } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { isSame } from '../../../infra/edits/merge-fields';
import { requireFreshSignIn, requireRole } from '../../../infra/http/access';
import type { CallingKey, SignedInUser } from '../../../infra/http/handler';
import { requireScope } from '../../../infra/http/key-access';
import { changeShop } from './change-shop';
import { findRole, getSeller } from './queries';
import type { SellerRow } from './tables';

/**
 * Bank details decide where buyers send money, so only a freshly signed-in owner may change them.
 */
export async function changeAsMember(
  deps: Deps,
  sellerId: string,
  { user, apiKey }: { user: SignedInUser; apiKey: CallingKey | null },
  change: SellerChange,
): Promise<SellerRow> {
  const { bankDetails, ...rest } = change;
  const seller = await getSeller(deps.db, sellerId);
  if (
    bankDetails === undefined ||
    bankDetails === seller.bankDetails ||
    isSame(bankDetails, change.previous?.bankDetails)
  ) {
    return changeShop(deps, sellerId, rest);
  }
  requireRole(await findRole(deps.db, sellerId, user.id), 'owner');
  if (apiKey) requireScope(apiKey, 'payout_account:write');
  requireFreshSignIn(user);
  return changeShop(deps, sellerId, change);
}
