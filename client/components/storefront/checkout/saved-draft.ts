// Kept for this tab alone, so that it outlives the trip to Stripe. Storage may be switched off.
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

/** Null forgets it. */
export function saveDraft(draft: Draft | null): void {
  try {
    if (draft) sessionStorage.setItem(KEY, JSON.stringify(draft));
    else sessionStorage.removeItem(KEY);
  } catch {
    // The form works without it.
  }
}

/**
 * Forgets the draft once its writer is no longer signed in, however that came about, so that the
 * next person finds no address filled in. A guest's draft stays theirs when they sign in.
 */
export function keepDraftFor(userId: string | undefined): void {
  try {
    const before = sessionStorage.getItem(USER_KEY);
    if (before && before !== userId) saveDraft(null);
    if (userId) sessionStorage.setItem(USER_KEY, userId);
    else sessionStorage.removeItem(USER_KEY);
  } catch {
    // Then no draft was kept either.
  }
}
