import { PLATFORM, type Sandbox } from '../context';
import { invalid } from '../errors';
import { emitThin } from '../webhooks/events';
import type { AccountRow, Verification } from './rows';

export function setVerification(
  sandbox: Sandbox,
  account: AccountRow,
  verification: Verification,
): void {
  if (account.verification === verification) return;
  sandbox.store.accounts.update(account, { verification });
  emitThin(sandbox, 'v2.core.account[requirements].updated', account.id);
  for (const configuration of account.configurations) {
    emitThin(
      sandbox,
      `v2.core.account[configuration.${configuration}].capability_status_updated`,
      account.id,
    );
  }
}

export function finishReview(
  sandbox: Sandbox,
  account: AccountRow,
  outcome: 'verified' | 'rejected',
): void {
  if (account.verification !== 'pending') throw invalid('This account is not in review.');
  setVerification(sandbox, account, outcome);
}

export function isActive(
  account: AccountRow,
  capability: AccountRow['capabilities'][number],
): boolean {
  return account.verification === 'verified' && account.capabilities.includes(capability);
}

export function canCharge({ store }: Sandbox, owner: string): boolean {
  return owner === PLATFORM || isActive(store.accounts.follow(owner), 'card_payments');
}

/** The name that a buyer sees. */
export function businessName({ store }: Sandbox, owner: string): string {
  if (owner === PLATFORM) return 'Marketplace';
  return store.accounts.follow(owner).displayName ?? 'Unnamed business';
}
