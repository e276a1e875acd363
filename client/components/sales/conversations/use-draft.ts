import { useState } from 'react';
import { useLeaveWarning } from '@/lib/use-leave-warning';

export interface Draft {
  text: string;
  files: File[];
}

export const EMPTY_DRAFT: Draft = { text: '', files: [] };

const drafts = new Map<string, Draft>();

/** Keeps an unsent message in memory while the user visits other conversations and pages. */
export function useDraft(conversationId: string): [Draft, (draft: Draft) => void] {
  const [draft, setDraft] = useState(drafts.get(conversationId) ?? EMPTY_DRAFT);
  useLeaveWarning(draft.text.trim() !== '' || draft.files.length > 0);
  function keep(changed: Draft): void {
    drafts.set(conversationId, changed);
    setDraft(changed);
  }
  return [draft, keep];
}
