// Accounts, sellers and their teams, API keys and outgoing webhooks.
import type { Feature } from '../../infra/feature';
import { accounts } from './accounts/feature';
import { apiKeys } from './api-keys/feature';
import { sellers } from './sellers/feature';
import { teams } from './sellers/teams/feature';
import { webhooks } from './webhooks/feature';

export const peopleFeatures: Feature[] = [accounts, sellers, apiKeys, teams, webhooks];

export { type Auth, createAuth } from './accounts/auth';
export { isBreached } from './accounts/breached-passwords';
export { ensureOwner } from './accounts/ensure-owner';
export {
  findRecipient,
  findUserId,
  listOwners,
  lockRecipient,
  type UserRecipient,
} from './accounts/queries';
export { removeTotp } from './accounts/remove-totp';
export { reinstateUser, suspendUser } from './accounts/suspend-user';
export { findKey, findPublishableKey, isListedOrigin } from './api-keys/find-key';
export { isSeenBy, maySee, narrowFilters } from './api-keys/own-shop';
export { ACCOUNT_SECTIONS, stateOf } from './sellers/account-state';
export { type ApprovalMove, isAnyClosed, moveShops } from './sellers/approval';
export { approvalColumns, ratingColumns, toRating } from './sellers/columns';
export { ACCOUNT_KINDS } from './sellers/create-account';
export { dashboardUrl } from './sellers/dashboard-url';
export { listShopsOwnedAlone } from './sellers/members';
export { refuseUnfinishedShops } from './sellers/personal-data';
export {
  findRole,
  findSeller,
  getSeller,
  hasShop,
  isOpen,
  isShopKnownAs,
  listShopsOf,
  listStaff,
  shopName,
  toSeller,
} from './sellers/queries';
export { toShopFront } from './sellers/shop-page';
export { createWebhookQueue } from './webhooks/queue-webhooks';

// For joins and foreign keys. Lint refuses a write from another module.
export { users } from './accounts/tables';
export { type SellerRow, sellers, shopMembers } from './sellers/tables';
