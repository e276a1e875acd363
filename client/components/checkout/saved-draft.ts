// Kept for this tab alone, so that it outlives the trip to Stripe. Storage may be switched off.
import type { Draft } from './draft';

const KEY = 'checkout-draft';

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
