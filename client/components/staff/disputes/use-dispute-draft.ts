import type { Dispute, DisputePart, Evidence } from '@markethall/shared';
import { useState } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { callApi } from '@/lib/api/browser';

/** Shows the dispute that a request answers. */
export type ShowDispute = (request: Promise<Dispute>) => Promise<void>;

export interface DisputeDraft {
  evidenceOf: (part: DisputePart) => Evidence;
  isEdited: (part: DisputePart) => boolean;
  edit: (part: DisputePart, change: Partial<Evidence>) => void;
  save: (part: DisputePart) => Promise<void>;
  /** Saves what is not saved yet, and sends it all to the bank. */
  submit: () => Promise<void>;
}

/** Only the fields that were typed in are held here, so the rest follows what others save. */
export function useDisputeDraft(dispute: Dispute, show: ShowDispute): DisputeDraft {
  const { route } = useStaff();
  const [edits, setEdits] = useState<Partial<Record<string, Partial<Evidence>>>>({});
  const params = { disputeId: dispute.id };

  const evidenceOf = (part: DisputePart): Evidence => ({
    ...part.evidence,
    ...edits[part.sellerOrderId],
  });
  // The server trims what it saves.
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
