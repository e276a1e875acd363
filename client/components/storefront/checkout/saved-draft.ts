// The draft is kept in session storage, so it survives the trip to Stripe. Storage may be disabled.
import type { Draft } from './draft';

const KEY = 'checkout-draft';
const USER_KEY = 'checkout-draft-user';

export function loadDraft(): Partial<Draft> {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as Partial<Draft>;
  } catch {
    return {};
  }
}

/** Pass null to delete the draft. */
export function saveDraft(draft: Draft | null): void {
  try {
    if (draft) sessionStorage.setItem(KEY, JSON.stringify(draft));
    else sessionStorage.removeItem(KEY);
  } catch {
    // Storage is disabled. The form works without it.
  }
}

/**
 * Deletes the draft when its author is no longer signed in, so the next user of the browser does
 * not see their address. A guest keeps their draft when they sign in.
 */
export function keepDraftFor(userId: string | undefined): void {
  try {
    const before = sessionStorage.getItem(USER_KEY);
    if (before && before !== userId) saveDraft(null);
    if (userId) sessionStorage.setItem(USER_KEY, userId);
    else sessionStorage.removeItem(USER_KEY);
  } catch {
    // Storage is disabled, so there is no draft to delete.
  }
}
