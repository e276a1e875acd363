import type { Dispute, DisputePart, Evidence } from '@markethall/shared';
import { useState } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { callApi } from '@/lib/api/browser';

/** Awaits a request and shows the updated dispute that it returns. */
export type ShowDispute = (request: Promise<Dispute>) => Promise<void>;

export interface DisputeDraft {
  evidenceOf: (part: DisputePart) => Evidence;
  isEdited: (part: DisputePart) => boolean;
  edit: (part: DisputePart, change: Partial<Evidence>) => void;
  save: (part: DisputePart) => Promise<void>;
  /** Saves any unsaved edits, then submits all the evidence to the bank. */
  submit: () => Promise<void>;
}

/** Holds only the edited fields, so the others stay in sync with what teammates save. */
export function useDisputeDraft(dispute: Dispute, show: ShowDispute): DisputeDraft {
  const { route } = useStaff();
  const [edits, setEdits] = useState<Partial<Record<string, Partial<Evidence>>>>({});
  const params = { disputeId: dispute.id };

  const evidenceOf = (part: DisputePart): Evidence => ({
    ...part.evidence,
    ...edits[part.sellerOrderId],
  });
  // Compares trimmed text, because the server trims what it saves.
  const isEdited = (part: DisputePart): boolean =>
    Object.entries(evidenceOf(part)).some(
      ([name, text]) => text.trim() !== part.evidence[name as keyof Evidence].trim(),
    );

  function save(part: DisputePart): Promise<void> {
    const input = {
      params: { ...params, sellerOrderId: part.sellerOrderId },
      body: evidenceOf(part),
    };
    return show(
      callApi(...route('PUT /admin/disputes/:disputeId/parts/:sellerOrderId/evidence', input)),
    );
  }

  return {
    evidenceOf,
    isEdited,
    save,
    edit: ({ sellerOrderId: id }, change) =>
      setEdits((all) => ({ ...all, [id]: { ...all[id], ...change } })),
    submit: async () => {
      for (const part of dispute.parts.filter(isEdited)) await save(part);
      await show(callApi(...route('POST /admin/disputes/:disputeId/submit', { params })));
    },
  };
}
